// What may apply to a value, whatever the value is. `in-force.ts` answers the same for a value at hand.

import { mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { KindName, PlannedStep } from '../../kernel/plan/planned-steps';
import { type PlanQuery, reaches } from '../../kernel/plan/reaches';
import { remember } from '../../kernel/plan/store';
import { applicatorOf } from './applicators';

/** Whether a step applies subschemas to the value itself that describe it, and do not only test it. */
export function describesValue(step: PlannedStep): boolean {
  const applicator = applicatorOf(step);
  return applicator?.target === 'value' && applicator.when !== 'never' && step.kind !== 'probe';
}

/** Whether a step applies subschemas that must all pass. */
export function isConjunction(step: PlannedStep): boolean {
  const when = applicatorOf(step)?.when;
  return when === 'always' || when === 'onCondition';
}

/** Whether a step applies subschemas that can annotate the data. A branch that rejects marks has annotated already. */
export function canAnnotate(step: PlannedStep): boolean {
  const applicator = applicatorOf(step);
  return (
    applicator !== undefined &&
    applicator.target !== 'derived' &&
    applicator.when !== 'never' &&
    step.kind !== 'rejections'
  );
}

/** The steps of all that a plan may apply to the value itself, in any branch. */
export function possibleSteps(plan: Plan): readonly PlannedStep[] {
  return remember('possible steps', [plan], () => mergedSteps([plan], describesValue));
}

/** Whether the subschemas of a step describe the value or something in it, and do not only test it. */
export function followsDescription(step: PlannedStep): boolean {
  return applicatorOf(step)?.target !== 'value' || describesValue(step);
}

/** Looks for a kind of step in all that describes the data. */
export function queryFor(kind: KindName): PlanQuery {
  return {
    name: `reaches ${kind}`,
    isFoundIn: ({ steps }) => steps.some((step) => step.kind === kind),
    follows: followsDescription,
  };
}

const MARK = /* @__PURE__ */ queryFor('mark');

/** Whether the validator's `mode` has a say in or below a plan. */
export function reachesMark(plan: Plan): boolean {
  return reaches(plan, MARK);
}
