// What is in force for a value at hand. `possible.ts` answers what may be, without data.

import { isChoice } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { type RuleRef, refTo } from '../../kernel/rules/lowering';
import type { Key } from '../../kernel/schema/steps';
import { typeOf } from '../../kernel/values/json';
import { type Apply, applicatorOf, keysLeftBy } from './applicators';
import { isConjunction } from './possible';
import { enterPart } from './verdicts';

/** The subschemas that a step puts in force for the value itself, which has a type that the step is `on`. */
export function plansInForce(step: PlannedStep, value: unknown, depth: number): readonly Plan[] {
  const applicator = applicatorOf(step);
  return applicator?.target === 'value' ? applicator.inForce(step, value as never, depth) : [];
}

/** Each subschema that a step applies to the value or to its parts, with those that it only tries. */
export function forEachApplied(step: PlannedStep, value: unknown, depth: number, apply: Apply): void {
  const applicator = applicatorOf(step);
  if (applicator?.target === 'value') {
    for (const plan of isConjunction(step) ? plansInForce(step, value, depth) : subschemasOf(step)) apply(plan, value);
    return;
  }
  const { run } = step.plan.store;
  const applyToPart: Apply = (plan, part, key) => {
    enterPart(run, value, key, depth);
    apply(plan, part, key);
  };
  applicator?.each(step, value as never, applyToPart, depth);
}

/**
 * The steps of some plans and of all that they put in force. Of a choice that fails altogether, every branch counts and is
 * added to `excused`: that failure is reported anyway, and must not make the members of its branches look unknown.
 */
export function stepsInForce(
  plans: readonly Plan[],
  value: unknown,
  depth: number,
  excused?: Set<RuleRef>,
): PlannedStep[] {
  const type = typeOf(value);
  const all = new Set(plans);
  for (const { steps } of all) {
    for (const step of steps) {
      let inForce = step.on & type ? plansInForce(step, value, depth) : [];
      if (inForce.length === 0 && isChoice(step)) {
        inForce = step.schemas;
        for (const branch of inForce) excused?.add(refTo(branch));
      }
      for (const plan of inForce) all.add(plan);
    }
  }
  return [...all].flatMap(({ steps }) => steps);
}

/** The unevaluated keys, without those that are so only because a choice fails altogether. */
export function unknownKeys(step: StepOf<'unevaluated'>, value: object, depth: number): Key[] {
  const excused = new Set<RuleRef>();
  stepsInForce([step.plan], value, depth, excused);
  return keysLeftBy(step, value, depth, excused);
}
