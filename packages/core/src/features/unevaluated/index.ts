import type { Feature } from '../../kernel/engine/feature';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { RuleRef } from '../../kernel/rules/lowering';
import type { Passes } from '../../kernel/rules/subjects';
import type { Key } from '../../kernel/schema/steps';
import { ARRAY, OBJECT } from '../../kernel/values/json';
import { findUnevaluated } from './find';
import { unevaluatedRuleOf } from './rule';

function keysLeft(step: StepOf<'unevaluated'>, value: object, depth: number, excused?: ReadonlySet<unknown>): Key[] {
  const passes: Passes<RuleRef> = (schema, ...call) => excused?.has(schema) || passesQuickly(schema, ...call);
  return findUnevaluated(unevaluatedRuleOf(step).coverage, value, depth, step.plan.store.run, passes);
}

/** Steps for the members and items that nothing else evaluates. A dialect that has keywords for them brings this. */
export const unevaluated: Feature = {
  name: 'unevaluated',
  kinds: {
    unevaluated: {
      prepare: () => ({ keysLeft }),
      on: ({ of }) => (of === 'members' ? OBJECT : ARRAY),
      lower: (step, rule, walk) => unevaluatedRuleOf(step).addTo(rule, walk),
    },
  },
};
