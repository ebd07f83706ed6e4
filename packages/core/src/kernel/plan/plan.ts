import type { PlannedSchema } from '../schema/steps';
import { LimitError, type SchemaPlace } from '../values/exceptions';
import type { Schema } from '../values/json';
import type { PlannedStep } from './planned-steps';
import type { PlanStore } from './store';

/** Where a plan comes from, as far as errors and annotations tell of that. */
export interface Origin {
  readonly schema: Schema;
  readonly location: string;
  /** The way from the schema around it. */
  readonly path: readonly string[];
  place(keyword?: string): SchemaPlace;
}

/** What one subschema means, as a list of steps that is worked out on first use. */
export class Plan implements PlannedSchema {
  readonly id: number;
  /**
   * Whether it is reached in more than one way and has references of its own. Every cycle and every exponential fan-out
   * runs through such a plan, so only these need guards.
   */
  isJunction = false;
  /** Whether it is in no document, and holds steps on behalf of a keyword. It then leaves no trace in any location. */
  isInline = false;
  /** For a plan that a feature has made to stand in the place of another: that other one. */
  plain: Plan = this;
  /** A place to keep what the plan is lowered to. */
  lowered: unknown = undefined;
  private knownSteps: readonly PlannedStep[] | undefined = undefined;

  /** It counts as `cost` subschemas against the limit. */
  constructor(
    readonly store: PlanStore,
    readonly origin: Origin,
    private readonly planSteps: (plan: never) => readonly PlannedStep[],
    cost = 1,
  ) {
    const { maxSubschemas } = store.limits;
    const { account } = store.run;
    account.subschemas += cost;
    if (cost > 0 && account.subschemas > maxSubschemas)
      throw new LimitError('maxSubschemas', `The schema needs more than ${maxSubschemas} subschemas`);
    this.id = ++store.totals.plans;
  }

  get location(): string {
    return this.origin.location;
  }

  get steps(): readonly PlannedStep[] {
    this.knownSteps ??= this.planSteps(this as never);
    return this.knownSteps;
  }
}

export function inlinePlan(store: PlanStore, origin: Origin, planSteps: (plan: Plan) => readonly PlannedStep[]): Plan {
  return Object.assign(new Plan(store, origin, planSteps), { isInline: true });
}
