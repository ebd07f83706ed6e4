import type { Feature } from '../../kernel/engine/feature';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import { plansByName } from '../../kernel/rules/containers';
import { passes } from '../../kernel/rules/evaluator';
import { type RuleRef, refToAll } from '../../kernel/rules/lowering';
import type { ObjectRule } from '../../kernel/rules/rule';
import { expectOneOf } from '../../kernel/values/option-values';
import { setUpWideNumbers } from '../exact-numbers';
import { WIDE_KINDS } from '../exact-numbers/kinds';
import { exoticObjects } from './exotic';
import { inheritedValue } from './inherited';

/** Has the rule for an object check the named members that an instance inherits. */
function finishObjectRule(rule: ObjectRule, steps: readonly PlannedStep[]): void {
  if (!steps[0]?.plan.store.run.inheritedValue) return;
  const naming = plansByName(steps.filter(({ kind }) => kind === 'namedMembers'));
  for (const [name, member] of rule.named) member.ifInherited = refToAll(naming.get(name) ?? []);
  rule.countInherited = (object, depth, run) => {
    if (Object.getPrototypeOf(object) === Object.prototype) return 0;
    let required = 0;
    for (const [name, { ifInherited, isRequired }] of rule.named) {
      const value = inheritedValue(object, name);
      if (value === undefined) continue;
      run.places?.note(depth, object, name);
      if (!passes(ifInherited as RuleRef, value, depth, run)) return -1;
      if (isRequired) required++;
    }
    return required;
  };
}

/** The option `values: 'javascript'`, and comparing objects that JSON has no form for, such as dates. */
export const javascriptValues: Feature = {
  name: 'javascriptValues',
  kinds: WIDE_KINDS,
  checkOptions: ({ values = 'json' }) => expectOneOf('values', values, ['json', 'javascript']),
  setUpRun(run, settings) {
    run.exotic = exoticObjects();
    setUpWideNumbers(run, settings);
    if (settings.values === 'javascript') run.inheritedValue = inheritedValue;
  },
  finishObjectRule,
};
