import type { Feature } from '../../kernel/engine/feature';
import { choiceKind } from '../../kernel/kinds/in-place';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, PlannedStep } from '../../kernel/plan/planned-steps';
import { type Branch, choiceOf } from '../../kernel/rules/choice';
import { candidatesFor } from '../../kernel/rules/dispatch';
import { satisfies } from '../../kernel/rules/evaluator';
import { refTo } from '../../kernel/rules/lowering';
import { addClause, type Rule } from '../../kernel/rules/rule';
import type { BranchInMode, Passes } from '../../kernel/rules/subjects';
import { ANY, typeOf } from '../../kernel/values/json';
import { expectOneOf } from '../../kernel/values/option-values';
import { choicePassesInMode } from './choice';
import { Surroundings } from './surroundings';
import { variantOf } from './variants';

const rulePasses: Passes<Rule> = (rule, data, depth, run) => satisfies(rule, data, typeOf(data), depth, run);

/** Where the mode has changed a branch, no type settles the choice. */
function lowerChoice(step: PlannedChoice, rule: Rule, walk: PlannedStep[]): void {
  const { rejecting, withoutMode } = step;
  if (!rejecting && !withoutMode) {
    choiceKind.lower?.(step, rule, walk);
    return;
  }
  const choice = choiceOf(step);
  const forms = choice.branches.map(({ index, rule }) => {
    const ruleIn = (plans: readonly Plan[] | undefined) => (plans ? refTo(plans[index] as Plan).rule : rule);
    return { rule, rejecting: ruleIn(rejecting), withoutMode: ruleIn(withoutMode) };
  });
  const formsOf = ({ index }: Branch) => forms[index] as BranchInMode<Rule>;
  const types = forms.reduce((all, { rule }) => all | rule.types, 0);
  rule.types &= types;
  addClause(
    rule,
    types,
    { kind: 'choice', choice, inMode: { formsOf, decide: choicePassesInMode } },
    (data, depth, run, type) => {
      const candidates = candidatesFor(choice, data, type, run);
      if (candidates.length === 1) return satisfies(formsOf(candidates[0] as Branch).rejecting, data, type, depth, run);
      return choicePassesInMode(candidates.map(formsOf), choice.isExclusive, data, depth, run, rulePasses);
    },
  );
}

/** The option `mode`. */
export const modes: Feature = {
  name: 'modes',
  kinds: {
    any: { on: ANY, lower: lowerChoice },
    one: { on: ANY, lower: lowerChoice },
    wrongMode: {
      on: ANY,
      lower(_, rule) {
        rule.types = 0;
      },
    },
    rejections: { on: ANY },
  },
  checkOptions: ({ mode = 'read' }) => expectOneOf('mode', mode, ['read', 'write']),
  prepareProgram(program) {
    const { root, settings } = program;
    if (settings.mode) program.root = variantOf(root, Surroundings.of([root]), true);
  },
};
