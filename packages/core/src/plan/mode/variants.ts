// A `mode` is served by variants of plans, so that no later stage knows of it. Where no mark can make a difference, a plan
// is its own variant.

import { replaceSubschemas } from '../../steps/kind';
import type { PreparedStep } from '../../steps/table';
import { describesValue, isUnconditional } from '../closure';
import { InlinePlan, Plan, type PlannedAnnotation, type PlannedChoice, type PlannedStep, restateStep } from '../plan';
import { type PlanStore, remember, storeFor } from '../store';
import { reachesMark, reachesRequired } from './marks';
import { partsInMode } from './parts';
import { requiredInMode } from './required';
import { type Alternative, Surroundings } from './surroundings';

/** A plan that a `mode` makes from another. It stands in the place of that one, and has its annotations. */
class VariantPlan extends Plan {
  constructor(
    store: PlanStore,
    plain: Plan,
    cost: number,
    private readonly changeSteps: (variant: Plan) => readonly PlannedStep[],
  ) {
    super(store, plain.origin, cost);
    this.plain = plain;
  }

  override get relativePointer(): string {
    return this.plain.relativePointer;
  }

  override get annotations(): readonly PlannedAnnotation[] {
    return this.plain.annotations;
  }

  protected planSteps(): readonly PlannedStep[] {
    return this.changeSteps(this);
  }
}

/** The plan that a validator with a `mode` starts from. */
export function planInMode(root: Plan): Plan {
  return variantOf(root, Surroundings.of([root]), true);
}

/** `rejects` says whether marked values fail. A value first has to fit a branch, which is decided without that. */
export function variantOf(plain: Plan, around: Surroundings, rejects: boolean): Plan {
  const surroundings = around.steps.length > 0 && reachesRequired(plain) ? around : Surroundings.NONE;
  const canReject = rejects && reachesMark(plain);
  if (surroundings === Surroundings.NONE && !canReject) return plain;
  const owners = [plain, ...surroundings.anchor];
  return remember(`variant ${canReject} ${surroundings.key}`, owners, () => {
    // Branches that fan out make exponentially many variants, each with more to carry than the last.
    const cost = 1 + (surroundings.key.length >> 6);
    return new VariantPlan(storeFor(owners), plain, cost, (variant) =>
      plain.steps.flatMap((step) => {
        const changed = stepInMode(step, surroundings, canReject);
        return changed?.map((each) => restateStep(variant, each, step.keyword)) ?? step;
      }),
    );
  });
}

/** Undefined if the step stays as it is. */
function stepInMode(step: PlannedStep, around: Surroundings, rejects: boolean): PreparedStep<Plan>[] | undefined {
  if (step.kind === 'mark') return rejects ? [{ kind: 'wrongMode', onlyFor: step.onlyFor }] : undefined;
  if (step.kind === 'required') return requiredInMode(step, around);
  if (step.kind === 'any' || step.kind === 'one') return choiceInMode(step, around, rejects);
  if (!step.applicator) return undefined;
  if (step.applicator.target !== 'value') return partsInMode(step, around, rejects);
  // A condition or a negation means the same in every mode.
  if (!describesValue(step)) return undefined;
  const inside = (schema: Plan) => (isUnconditional(step) ? around : around.inside({ schema, step }));
  return [replaceSubschemas(step, (schema: Plan) => variantOf(schema, inside(schema), rejects))];
}

/** The branches of a choice as a value has to fit them. */
export function branchesInMode(step: PlannedChoice, around: Surroundings, rejects = false): Plan[] {
  return step.schemas.map((schema) => variantOf(schema, around.inside({ schema, step }), rejects));
}

function choiceInMode(step: PlannedChoice, around: Surroundings, rejects: boolean): PreparedStep<Plan>[] {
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
export function auxiliary(served: PlannedStep, around: Surroundings, steps: () => PreparedStep<Plan>[]): Plan {
  return new InlinePlan(storeFor([served.plan, ...around.anchor]), served.plan.origin, (plan) =>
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
