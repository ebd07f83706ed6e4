// What is in force for a value at hand. `plan/closure.ts` answers what may be, without data.

import { typeOf } from '../base/json';
import { isConjunction } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { RuleRef } from '../rules/rule';
import { type Key, subschemasOf, type Verdicts } from '../steps/kind';
import type { Program } from './program';

export type ApplyPlan = (plan: Plan, value: unknown, key?: Key) => void;

/** The subschemas that a step puts in force for the value itself, which has a type that the step is `on`. */
export function plansInForce(program: Verdicts, step: PlannedStep, value: unknown, depth: number): readonly Plan[] {
  const { applicator } = step;
  return applicator?.target === 'value' ? (applicator.inForce(step, value, depth, program) as Plan[]) : [];
}

/** Each subschema that a step applies to the value or to its parts, with those that it only tries. */
export function forEachApplied(
  program: Verdicts,
  step: PlannedStep,
  value: unknown,
  depth: number,
  apply: ApplyPlan,
): void {
  const { applicator } = step;
  if (applicator?.target === 'value') {
    const plans = isConjunction(step) ? plansInForce(program, step, value, depth) : subschemasOf(step);
    for (const plan of plans) apply(plan, value);
  } else {
    applicator?.each(step, value as never, depth, program, (schema, part, key) => {
      program.enter(value, key, depth);
      apply(schema as Plan, part, key);
    });
  }
}

/**
 * The steps of some plans and of all that they put in force. Of a choice that fails altogether, every branch counts and is
 * added to `excused`: that failure is reported anyway, and must not make the members of its branches look unknown.
 */
export function stepsInForce(
  program: Program,
  plans: readonly Plan[],
  value: unknown,
  depth: number,
  excused?: Set<RuleRef>,
): PlannedStep[] {
  const type = typeOf(value);
  const all = new Set(plans);
  for (const { steps } of all) {
    for (const step of steps) {
      let inForce = step.on & type ? plansInForce(program, step, value, depth) : [];
      if (inForce.length === 0 && (step.kind === 'any' || step.kind === 'one')) {
        inForce = step.schemas;
        for (const branch of inForce) excused?.add(program.lowering.refTo(branch));
      }
      for (const plan of inForce) all.add(plan);
    }
  }
  return [...all].flatMap(({ steps }) => steps);
}

/** The unevaluated keys, without those that are so only because a choice fails altogether. */
export function unknownKeys(program: Program, step: StepOf<'unevaluated'>, value: object, depth: number): Key[] {
  const excused = new Set<RuleRef>();
  stepsInForce(program, [step.plan], value, depth, excused);
  return program.unevaluatedKeys(step, value, depth, excused);
}
