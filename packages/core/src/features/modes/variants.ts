// A `mode` is served by variants of plans, so that no later stage knows of it. Where no mark can make a difference, a plan
// is its own variant.

import { isChoice, isUnconditional } from '../../kernel/plan/closure';
import { inlinePlan, Plan } from '../../kernel/plan/plan';
import {
  type PlannedChoice,
  type PlannedStep,
  type PreparedStep,
  restateStep,
  withSubschemas,
} from '../../kernel/plan/planned-steps';
import { remember, storeFor } from '../../kernel/plan/store';
import { applicatorOf } from '../walking/applicators';
import { describesValue, reachesMark } from '../walking/possible';
import { reachesRequired } from './marks';
import { partsInMode } from './parts';
import { requiredInMode } from './required';
import { type Alternative, NO_SURROUNDINGS, type Surroundings } from './surroundings';

/** `rejects` says whether marked values fail. A value first has to fit a branch, which is decided without that. */
export function variantOf(plain: Plan, around: Surroundings, rejects: boolean): Plan {
  const surroundings = around.steps.length > 0 && reachesRequired(plain) ? around : NO_SURROUNDINGS;
  const canReject = rejects && reachesMark(plain);
  if (surroundings === NO_SURROUNDINGS && !canReject) return plain;
  const owners = [plain, ...surroundings.anchor];
  return remember(`variant ${canReject} ${surroundings.key}`, owners, () => {
    // Branches that fan out make exponentially many variants, each with more to carry than the last.
    const cost = 1 + (surroundings.key.length >> 6);
    const planSteps = (variant: Plan) =>
      plain.steps.flatMap((step) => {
        const changed = stepInMode(step, surroundings, canReject);
        return changed?.map((each) => restateStep(variant, each, step.keyword)) ?? step;
      });
    return Object.assign(new Plan(storeFor(owners), plain.origin, planSteps, cost), { plain });
  });
}

/** Undefined if the step stays as it is. */
function stepInMode(step: PlannedStep, around: Surroundings, rejects: boolean): PreparedStep[] | undefined {
  if (step.kind === 'mark') return rejects ? [{ kind: 'wrongMode', onlyFor: step.onlyFor }] : undefined;
  if (step.kind === 'required') return requiredInMode(step, around);
  if (isChoice(step)) return choiceInMode(step, around, rejects);
  const applicator = applicatorOf(step);
  if (!applicator) return undefined;
  if (applicator.target !== 'value') return partsInMode(step, around, rejects);
  // A condition or a negation means the same in every mode.
  if (!describesValue(step)) return undefined;
  const inside = (schema: Plan) => (isUnconditional(step) ? around : around.inside({ schema, step }));
  return [withSubschemas(step, (schema) => variantOf(schema, inside(schema), rejects))];
}

/** The branches of a choice as a value has to fit them. */
export function branchesInMode(step: PlannedChoice, around: Surroundings, rejects = false): Plan[] {
  return step.schemas.map((schema) => variantOf(schema, around.inside({ schema, step }), rejects));
}

function choiceInMode(step: PlannedChoice, around: Surroundings, rejects: boolean): PreparedStep[] {
  const schemas = branchesInMode(step, around);
  const differs = (others: readonly Plan[]) => others.some((plan, index) => plan !== schemas[index]);
  const withoutMode = step.kind === 'one' && differs(step.schemas) ? step.schemas : undefined;
  // A marked value must not get through by making its branch lose to another, so each branch that fits then rejects.
  const rejecting = rejects ? branchesInMode(step, around, true) : schemas;
  if (!differs(rejecting)) return [{ kind: step.kind, schemas, withoutMode }];
  const choice = restateStep(step.plan, { kind: step.kind, schemas, rejecting, withoutMode }, step.keyword);
  return [choice, { kind: 'rejections', choice: choice as PlannedChoice, schemas: rejecting }];
}

/** A plan that helps a step, and is kept as long as the step's surroundings are. */
export function auxiliary(served: PlannedStep, around: Surroundings, steps: () => PreparedStep[]): Plan {
  return inlinePlan(storeFor([served.plan, ...around.anchor]), served.plan.origin, (plan) =>
    steps().map((step) => restateStep(plan, step, served.keyword)),
  );
}

/** A plan that a value passes exactly when an alternative is in force for it. */
export function testFor(alternative: Alternative, served: PlannedStep, around: Surroundings): Plan {
  const { schema, step } = alternative;
  if (step.kind === 'conditional')
    return step.is ? step.condition : auxiliary(served, around, () => [{ kind: 'not', schema: step.condition }]);
  if (step.kind !== 'dependent') return variantOf(schema, around.inside(alternative), false);
  return auxiliary(served, around, () => [
    { kind: 'type', types: ['object'] },
    { kind: 'required', names: [step.when] },
  ]);
}
