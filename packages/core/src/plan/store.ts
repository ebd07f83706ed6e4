import { LimitError } from '../base/exceptions';
import { createRun, type DataModel } from '../runtime/run';
import type { Settings } from '../schema/options';
import type { Plan } from './plan';

/** A set of plans and all that is worked out from them, which live and die together. */
export class PlanStore {
  readonly facts = new Map<string, unknown>();
  readonly model: DataModel;
  private readonly ids: { last: number };
  private spent = 0;

  constructor(
    readonly settings: Settings,
    /** The engine's store, if this one holds only what belongs to a schema that was given as a value. */
    readonly shared?: PlanStore,
  ) {
    this.model = shared?.model ?? createRun(settings.limits.maxDepth, settings);
    this.ids = shared?.ids ?? { last: 0 };
  }

  /** An id for a new plan that counts as `cost` subschemas. Scopes and modes can make exponentially many. */
  admit(cost: number): number {
    const { maxSubschemas } = this.settings.limits;
    this.spent += cost;
    if (this.spent > maxSubschemas)
      throw new LimitError('maxSubschemas', `The schema needs more than ${maxSubschemas} subschemas`);
    return ++this.ids.last;
  }

  /** The limit is for one compiled schema, not for all that an engine ever compiles. */
  startCounting(): void {
    this.spent = 0;
  }
}

/** The store for something that depends on all these plans: the engine's only if they all are the engine's. */
export function storeFor(plans: readonly Plan[]): PlanStore {
  for (const { store } of plans) if (store.shared) return store;
  return (plans[0] as Plan).store;
}

/** Works something out once for a list of plans, which must not be empty. */
export function remember<Fact>(label: string, plans: readonly Plan[], workOut: () => Fact): Fact {
  const { facts } = storeFor(plans);
  let key = label;
  for (const { id } of plans) key += ` ${id}`;
  if (!facts.has(key)) facts.set(key, workOut());
  return facts.get(key) as Fact;
}
