// Where a schema marks values as not meant for the mode, as far as that can be told without data.

import { mergedSteps, planForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { reaches } from '../../kernel/plan/reaches';
import { remember } from '../../kernel/plan/store';
import type { Key } from '../../kernel/schema/steps';
import type { Pattern } from '../../kernel/values/pattern';
import { applicatorOf } from '../walking/applicators';
import { describesValue, followsDescription, possibleSteps, queryFor, reachesMark } from '../walking/possible';

const REQUIRED = /* @__PURE__ */ queryFor('required');

export function reachesRequired(plan: Plan): boolean {
  return reaches(plan, REQUIRED);
}

/** Whether a member of this schema is exempt from `required`. It is absent, so a mark in any branch counts. */
export function isMarked(plan: Plan): boolean {
  return reachesMark(plan) && possibleSteps(plan).some(({ kind }) => kind === 'mark');
}

/** All the names that are in none of the lists of some steps, and of which it is known whether they match some patterns. */
export interface NameClass {
  readonly matches: ReadonlyMap<string, boolean>;
}

/** One member or item, a class of members, or undefined for any item. */
export type Part = Key | NameClass | undefined;

function planForPart(step: PlannedStep, part: Part): Plan | undefined {
  if (part === undefined) return step.kind === 'items' && step.from === 0 ? step.schema : undefined;
  if (typeof part !== 'object') return planForKey(step, part);
  if (step.kind !== 'unnamedMembers') return undefined;
  const is = (expected: boolean) => (pattern: Pattern) => part.matches.get(pattern.source) === expected;
  return step.only.every(is(true)) && step.except.every(is(false)) ? step.schema : undefined;
}

/** Whether a part is sure to be left to a step for the unevaluated. */
function isLeftTo(step: StepOf<'unevaluated'>, part: Part): boolean {
  if (part === undefined || (typeof part === 'number') !== (step.of === 'items')) return false;
  return !remember('possible with probes', [step.plan], () =>
    mergedSteps([step.plan], (other) => describesValue(other) || other.kind === 'probe'),
  ).some((other) => {
    if (other === step || !(other.on & step.on)) return false;
    const dependsOnData = other.kind === 'unevaluated' || other.kind === 'contains';
    return dependsOnData || (typeof part === 'object' ? other.kind === 'unnamedMembers' : planForKey(other, part));
  });
}

/** The subschemas with marks in or below them that some steps apply to a part. */
export function markingPlansFor(steps: readonly PlannedStep[], part: Part): Plan[] {
  const plans: Plan[] = [];
  for (const step of steps) {
    const plan =
      step.kind === 'unevaluated' && reachesMark(step.schema) && isLeftTo(step, part)
        ? step.schema
        : planForPart(step, part);
    if (plan && reachesMark(plan)) plans.push(plan);
  }
  return plans;
}

function stepsBelow(plan: Plan): PlannedStep[] {
  return mergedSteps([plan], followsDescription);
}

/** The names that are required in or below a plan, by a schema that does not mark them itself. */
function namesStillRequired(plan: Plan): string[] {
  return remember('still required', [plan], () => {
    const names = stepsBelow(plan).flatMap((step) => {
      if (step.kind !== 'required') return [];
      const siblings = mergedSteps([step.plan]);
      return step.names.filter((name) => !markingPlansFor(siblings, name).some(isMarked));
    });
    return [...new Set(names)];
  });
}

/** A quick way to rule out that the marks in or below one plan matter to another plan for the same value. */
export function mayExempt(marking: Plan, requiring: Plan): boolean {
  return remember('may exempt', [marking, requiring], () => {
    const steps = remember('marking steps', [marking], () =>
      stepsBelow(marking).filter((step) => applicatorOf(step)?.target === 'parts' && subschemasOf(step).some(isMarked)),
    );
    return namesStillRequired(requiring).some((name) => markingPlansFor(steps, name).some(isMarked));
  });
}
