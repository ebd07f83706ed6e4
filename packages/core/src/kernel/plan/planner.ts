import type { Document, Reference, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import type { Registry } from '../schema/registry';
import { resolveReference } from '../schema/resolve';
import { SchemaError } from '../values/exceptions';
import { entryOf } from '../values/maps';
import type { CompiledPattern } from '../values/pattern';
import { SchemaPlan } from './schema-plan';
import { type PlanHooks, PlanStore } from './store';

/** The plans of the subschemas that are reached under the same dynamic anchors. Most schemas have one such scope. */
export type Scope = Map<SchemaNode, SchemaPlan>;

/** Makes the plans of the documents in a registry, each once for each scope. */
export class Planner extends PlanStore {
  declare readonly shared: Planner | undefined;
  /** The documents that its linked plans lie in, and the number of subschemas in them. */
  readonly documents = new Set<Document>();
  size = 0;
  /** The same source gives the same object, so that rules can tell equal patterns. */
  readonly patterns = new Map<string, CompiledPattern>();
  protected readonly outermost: Scope = new Map();
  private readonly targets = new Map<Reference, SchemaNode>();

  constructor(
    readonly registry: Registry,
    settings: Settings,
    shared?: Planner,
  ) {
    super(settings, registry.catalog.hooks as PlanHooks, shared);
  }

  planOf(node: SchemaNode, outer = this.outermost): SchemaPlan {
    const { resource } = node;
    const scope =
      (resource.dynamicAnchors.size > 0 && (this.hooks.enterScope?.(outer, resource, this) as Scope)) || outer;
    let plan = scope.get(node);
    if (!plan) {
      // Outside dynamic scopes a subschema has one plan, and the scan has counted that.
      plan = new SchemaPlan(this, node, scope, scope === this.outermost ? 0 : 1);
      scope.set(node, plan);
    }
    return plan;
  }

  /** What a reference of a plan's schema leads to. It throws if that is nothing. */
  follow({ origin, scope }: SchemaPlan, reference: Reference): SchemaPlan {
    const { text, keyword } = reference;
    const resolve = () =>
      entryOf(this.targets, reference, () =>
        expectSchema(resolveReference(this.registry, text, origin, keyword.name), origin, keyword.name),
      );
    return this.planOf(this.hooks.followInScope?.(scope, reference, resolve) ?? resolve(), scope);
  }
}

/** Refuses what a dialect knows to be no schema, which would otherwise pass everything. */
export function expectSchema(target: SchemaNode, from = target, keyword?: string): SchemaNode {
  const reason = target.isUndeclared || !target.parent ? target.dialect.checkTarget?.(target) : undefined;
  if (reason !== undefined) throw new SchemaError('invalid-schema', reason, { place: from.place(keyword) });
  return target;
}
