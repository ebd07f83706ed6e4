// What a walk may ask about a value. The answers come from rules, by dispatch and in generated code where there is some.

import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice } from '../../kernel/plan/planned-steps';
import { choiceOf } from '../../kernel/rules/choice';
import { candidatesFor } from '../../kernel/rules/dispatch';
import { passesQuickly, satisfiesQuickly } from '../../kernel/rules/evaluator';
import { refTo } from '../../kernel/rules/lowering';
import type { Key } from '../../kernel/schema/steps';
import { typeOf } from '../../kernel/values/json';
import type { Run } from '../../kernel/values/run';

export function planPasses(plan: Plan, value: unknown, depth: number): boolean {
  return passesQuickly(refTo(plan), value, depth, plan.store.run);
}

/** The positions of the branches that pass, in order. The search ends once there are `most`. */
export function passingBranches(step: PlannedChoice, value: unknown, depth: number, most = Infinity): number[] {
  const { run } = step.plan.store;
  const type = typeOf(value);
  const passing: number[] = [];
  for (const { index, rule } of candidatesFor(choiceOf(step), value, type, run))
    if (satisfiesQuickly(rule, value, type, depth, run) && passing.push(index) >= most) break;
  return passing;
}

/** The branches that count for the verdict of a choice, at most `most` of them. */
export function matchingBranches(step: PlannedChoice, value: unknown, depth: number, most?: number): number[] {
  const { withoutMode } = step;
  const passing = passingBranches(step, value, depth, withoutMode ? undefined : most);
  if (!withoutMode || passing.length < 2) return passing;
  const plain = passing.filter((index) => planPasses(withoutMode[index] as Plan, value, depth));
  return plain.length === 1 ? plain : passing;
}

/** Says which part is about to be asked about, for contextual keywords. `depth` is that of the container. */
export function enterPart({ places }: Run, container: unknown, key: Key | undefined, depth: number): void {
  if (key !== undefined) places?.note(depth + 1, container, key);
}
