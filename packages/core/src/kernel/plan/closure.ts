// What applies to a value, and to its members and items, whatever the value is.

import type { Key } from '../schema/steps';
import type { Pattern } from '../values/pattern';
import type { Plan } from './plan';
import {
  type NameFilter,
  type PlannedChoice,
  type PlannedStep,
  type PreparedStep,
  subschemasOf,
} from './planned-steps';

/** Whether a step applies its subschemas to the value itself, whatever that is. */
export function isUnconditional({ kind }: PreparedStep): boolean {
  return kind === 'reference' || kind === 'all';
}

export function isChoice(step: PlannedStep): step is PlannedChoice {
  return step.kind === 'any' || step.kind === 'one';
}

/** These plans and all that they apply through the steps that are followed, each once. */
export function closureOf(
  plans: readonly Plan[],
  follows: (step: PlannedStep) => boolean = isUnconditional,
): Set<Plan> {
  const closure = new Set(plans);
  for (const plan of closure)
    for (const step of plan.steps) if (follows(step)) for (const other of subschemasOf(step)) closure.add(other);
  return closure;
}

/** The steps of these plans and of all that they apply through the steps that are followed. */
export function mergedSteps(plans: readonly Plan[], follows?: (step: PlannedStep) => boolean): PlannedStep[] {
  return [...closureOf(plans, follows)].flatMap(({ steps }) => steps);
}

export function passesFilter({ only, except }: NameFilter, name: string): boolean {
  for (let index = 0; index < except.length; index++) if ((except[index] as Pattern).test(name)) return false;
  for (let index = 0; index < only.length; index++) if (!(only[index] as Pattern).test(name)) return false;
  return true;
}

/** The subschema that a step applies to one member or item, where the key alone decides that. */
export function planForKey(step: PlannedStep, key: Key): Plan | undefined {
  const { kind } = step;
  if (typeof key === 'number')
    return kind === 'positions' ? step.schemas[key] : kind === 'items' && key >= step.from ? step.schema : undefined;
  if (kind === 'namedMembers') return step.schemas.get(key);
  return kind === 'unnamedMembers' && !step.names.has(key) && passesFilter(step, key) ? step.schema : undefined;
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
