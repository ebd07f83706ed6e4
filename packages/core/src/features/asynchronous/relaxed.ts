// A schema without its asynchronous parts. What fails that is invalid whatever the answers would be.

import type { Program } from '../../kernel/engine/program';
import { Plan } from '../../kernel/plan/plan';
import {
  type PlannedStep,
  type PreparedStep,
  restateStep,
  subschemasOf,
  withSubschemas,
} from '../../kernel/plan/planned-steps';
import { remember } from '../../kernel/plan/store';
import { passes } from '../../kernel/rules/evaluator';
import { refTo } from '../../kernel/rules/lowering';
import { inCall } from '../../kernel/values/run';
import { asksQuestion, isAsynchronous } from '../walking/call-needs';
import { isConjunction } from '../walking/possible';

/** A step that passes all that this one could pass. Undefined if only no step at all does. */
function relaxedStep(step: PlannedStep): PreparedStep | undefined {
  // What is evaluated may hang on an answer.
  if (asksQuestion(step) || step.kind === 'unevaluated') return undefined;
  if (step.kind === 'conditional' && isAsynchronous(step.condition)) return undefined;
  if (!subschemasOf(step).some(isAsynchronous)) return step;
  if (step.kind === 'any' || step.kind === 'one') return { kind: 'any', schemas: step.schemas.map(relaxed) };
  if (step.kind === 'contains') return { ...step, schema: relaxed(step.schema), max: Infinity };
  return isConjunction(step) && step.kind !== 'rejections' ? withSubschemas(step, relaxed) : undefined;
}

function relaxed(plan: Plan): Plan {
  if (!isAsynchronous(plan)) return plan;
  const planSteps = (variant: Plan) =>
    plan.steps.flatMap((step) => {
      const kept = relaxedStep(step);
      return kept ? restateStep(variant, kept, step.keyword) : [];
    });
  return remember('relaxed', [plan], () =>
    Object.assign(new Plan(plan.store, plan.origin, planSteps, 0), { plain: plan.plain }),
  );
}

export function relaxedProgram(program: Program): Program {
  const root = relaxed(program.root);
  const evaluate = (data: unknown) => passes(refTo(root), data, 0, program.run);
  return { ...program, root, verdict: (data) => inCall(program, data, evaluate), parts: new Map() };
}
