import { SchemaError, type SchemaPlace } from '../base/exceptions';
import type { CompiledPattern } from '../base/pattern';
import { splitFragment } from '../base/uri';
import type { ActiveDialect } from '../schema/catalog';
import type { Document, Reference, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import type { Registry } from '../schema/registry';
import { resolveReference } from '../schema/resolve';
import { SchemaPlan } from './schema-plan';
import { Scope } from './scope';
import { PlanStore } from './store';

/** A new dynamic scope counts as this many subschemas, since there can be exponentially many. */
const COST_OF_SCOPE = 30;

/**
 * Makes the plans of the documents in a registry, each once. An engine keeps one planner for each set of options. A schema
 * that is given as a value gets one of its own on top of that, so that the engine keeps nothing of it.
 */
export class Planner {
  readonly store: PlanStore;
  readonly outermost = new Scope();
  /** The documents that its linked plans lie in, and the number of subschemas in them. */
  private readonly documents = new Set<Document>();
  size = 0;
  /** Whether any of them may have secrets, or keywords that need the state of a call. Most have neither. */
  mayHaveSecrets = false;
  mayNeedCallState = false;
  private readonly targets = new Map<Reference, SchemaNode>();
  private readonly patterns = new Map<string, CompiledPattern>();

  constructor(
    readonly registry: Registry,
    settings: Settings,
    /** The engine's planner, which is asked for everything outside `ownDocument`. */
    readonly shared?: Planner,
    private readonly ownDocument?: Document,
  ) {
    this.store = new PlanStore(settings, shared?.store);
  }

  addDocument(document: Document): void {
    if (this.documents.has(document)) return;
    this.documents.add(document);
    this.size += document.size;
    this.mayNeedCallState ||= document.resources.some(([, { active }]) => active.needsCallState);
  }

  planOf(node: SchemaNode, outer = this.outermost): SchemaPlan {
    if (this.shared && outer === this.outermost && node.document !== this.ownDocument) return this.shared.planOf(node);
    const scope = node.resource.dynamicAnchors.size === 0 ? outer : outer.enter(node.resource);
    let plan = scope.plans.get(node);
    if (!plan) {
      // Outside dynamic scopes a subschema has one plan, and the scan has counted that.
      const cost = scope === this.outermost ? 0 : scope.plans.size === 0 && scope !== outer ? 1 + COST_OF_SCOPE : 1;
      plan = new SchemaPlan(this, node, scope, cost);
      scope.plans.set(node, plan);
    }
    return plan;
  }

  /** What a reference of a plan's schema leads to. It throws if that is nothing. */
  follow({ node, scope }: SchemaPlan, reference: Reference): SchemaPlan {
    const named = reference.keyword.refers === 'dynamicName' && scope.anchors.get(reference.text.slice(1));
    if (named) return this.planOf(named, scope);
    let target = this.targets.get(reference);
    if (!target) {
      target = resolveReference(this.registry, reference.text, node, reference.keyword.name);
      expectSchema(target, node.place.bind(node, reference.keyword.name));
      this.targets.set(reference, target);
    }
    if (reference.keyword.refers === 'dynamic') {
      const [, name] = splitFragment(reference.text);
      if (target.resource.dynamicAnchors.get(name) === target) target = scope.anchors.get(name) ?? target;
    }
    return this.planOf(target, scope);
  }

  /** The same source gives the same object, so that rules can tell equal patterns. */
  pattern(source: string, dialect: ActiveDialect): CompiledPattern {
    if (!this.patterns.has(source)) this.patterns.set(source, dialect.pattern(source));
    return this.patterns.get(source) as CompiledPattern;
  }
}

/** Refuses what a dialect knows to be no schema, which would otherwise pass everything. */
export function expectSchema(target: SchemaNode, placeOf: () => SchemaPlace): void {
  const reason = target.isUndeclared || !target.parent ? target.dialect.checkTarget?.(target) : undefined;
  if (reason !== undefined) throw new SchemaError('invalid-schema', reason, { place: placeOf() });
}
