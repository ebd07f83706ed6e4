// What may apply to a value, whatever the value is. `evaluate/in-force.ts` answers the same for a value at hand.

import { type Key, subschemasOf } from '../steps/kind';
import type { Plan, PlannedStep } from './plan';
import { remember } from './store';

/** Whether a step applies its subschemas to the value itself, whatever that is. */
export function isUnconditional({ applicator }: PlannedStep): boolean {
  return applicator?.target === 'value' && applicator.when === 'always';
}

/** Whether a step applies subschemas to the value itself that describe it, and do not only test it. */
export function describesValue({ applicator, kind }: PlannedStep): boolean {
  return applicator?.target === 'value' && applicator.when !== 'never' && kind !== 'probe';
}

/** Whether a step applies subschemas that must all pass. */
export function isConjunction({ applicator }: PlannedStep): boolean {
  return applicator?.when === 'always' || applicator?.when === 'onCondition';
}

/** Whether a step applies subschemas that can annotate the data. A branch that rejects marks has annotated already. */
export function canAnnotate({ applicator, kind }: PlannedStep): boolean {
  return (
    applicator !== undefined && applicator.target !== 'derived' && applicator.when !== 'never' && kind !== 'rejections'
  );
}

/** These plans and all that they apply through the steps that are followed, each once. */
export function closureOf(plans: readonly Plan[], follows = isUnconditional): Set<Plan> {
  const closure = new Set(plans);
  for (const plan of closure) {
    for (const step of plan.steps) if (follows(step)) for (const other of subschemasOf(step)) closure.add(other);
  }
  return closure;
}

/** The steps of some plans and of all that they apply unconditionally. */
export function mergedSteps(plans: readonly Plan[]): PlannedStep[] {
  return [...closureOf(plans)].flatMap(({ steps }) => steps);
}

/** The steps of all that a plan may apply to the value itself, in any branch. */
export function possibleSteps(plan: Plan): readonly PlannedStep[] {
  return remember('possible steps', [plan], () => [...closureOf([plan], describesValue)].flatMap(({ steps }) => steps));
}

/** The subschema that a step applies to one member or item, where the key alone decides that. */
export function planForKey(step: PlannedStep, key: Key): Plan | undefined {
  const { applicator } = step;
  return applicator?.target === 'parts' ? (applicator.forKey?.(step, key) as Plan | undefined) : undefined;
}

export function plansForKey(steps: readonly PlannedStep[], key: Key): Plan[] {
  const plans: Plan[] = [];
  for (const step of steps) {
    const plan = planForKey(step, key);
    if (plan) plans.push(plan);
  }
  return plans;
}

/** How many leading items some steps tell apart. All later items get the same subschemas. */
export function countPositions(steps: readonly PlannedStep[]): number {
  let count = 0;
  for (const step of steps) {
    if (step.kind === 'positions') count = Math.max(count, step.schemas.length);
    if (step.kind === 'items') count = Math.max(count, step.from);
  }
  return count;
}
