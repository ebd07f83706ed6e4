import { runFor, type SchemaHooks } from '../schema/hooks';
import type { Reference, Resource, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import type { JsonObject } from '../values/json';
import type { Limits } from '../values/limits';
import { entryOf } from '../values/maps';
import type { Run } from '../values/run';
import type { Plan } from './plan';
import type { Meaning, PlannedStep } from './planned-steps';

/** What planning leaves to features. */
export interface PlanHooks extends SchemaHooks {
  readonly kinds: ReadonlyMap<string, Meaning<never>>;
  /** The scope inside a resource that has dynamic anchors. */
  enterScope?(outer: object, resource: Resource, store: PlanStore): object;
  /** What a reference leads to in a scope, if that is not simply what `resolve` gives. */
  followInScope?(scope: object, reference: Reference, resolve: () => SchemaNode): SchemaNode | undefined;
  /** Narrows the branches of a choice to those that an object can pass. */
  branchesToTry?(choice: never, object: JsonObject, run: Run): readonly unknown[];
  /** The values that pass a choice, if it is no more than a list of them. */
  constantsOf?(choice: never): unknown[] | undefined;
  /** Adds to the rule that some steps have made for an object. */
  finishObjectRule?(rule: never, steps: readonly PlannedStep[]): void;
}

/** A set of plans and all that is worked out from them, which live and die together. */
export class PlanStore {
  readonly facts = new Map<string, unknown>();
  readonly limits: Limits;
  readonly run: Run;
  /** What it counts together with the stores on top of it. */
  readonly totals: { plans: number; mergesLeft: number; openChoices: number };

  constructor(
    readonly settings: Settings,
    readonly hooks: PlanHooks,
    /** The engine's store, if this one holds only what belongs to a schema that was given as a value. */
    readonly shared?: PlanStore,
  ) {
    // Settings have no prototype, which makes them slow to read.
    this.limits = { ...settings.limits };
    this.run = shared?.run ?? runFor(settings, hooks, this.limits.maxDepth);
    this.totals = shared?.totals ?? { plans: 0, mergesLeft: 0, openChoices: 0 };
  }
}

/** The store for something that depends on all these plans: the engine's only if they all are the engine's. */
export function storeFor(plans: readonly Plan[]): PlanStore {
  for (const { store } of plans) if (store.shared) return store;
  return (plans[0] as Plan).store;
}

/** Works something out once for a list of plans, which must not be empty. */
export function remember<Fact>(label: string, plans: readonly Plan[], workOut: () => Fact): Fact {
  let key = label;
  for (const { id } of plans) key += ` ${id}`;
  return entryOf(storeFor(plans).facts, key, workOut) as Fact;
}
