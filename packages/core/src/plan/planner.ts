import { LimitError, type SchemaError } from '../exceptions';
import { splitFragment } from '../json/uri';
import type { Settings } from '../options';
import type { Reference, SchemaNode } from '../registry/node';
import type { Registry } from '../registry/registry';
import { resolveReference } from '../registry/resolve';
import type { Twin } from './mode';
import { type CompiledPattern, compilePattern } from './pattern';
import { Plan } from './plan';
import { Scope } from './scope';

/** A new dynamic scope counts as this many subschemas, since there can be exponentially many. */
const COST_OF_SCOPE = 30;

/** Makes the plans of one compiled schema, each once. */
export class Planner {
  readonly outermost = new Scope();
  /** Loops that data meets only behind a condition. Such a schema throws when it is applied. */
  readonly loops = new Map<SchemaNode, SchemaError>();
  /** What `reaches` has found. */
  readonly reaching = {
    default: new Map<Plan, boolean>(),
    marked: new Map<Plan, boolean>(),
    required: new Map<Plan, boolean>(),
  };
  private count = 0;
  private readonly targets = new Map<Reference, SchemaNode>();
  private readonly patterns = new Map<string, CompiledPattern>();

  constructor(
    readonly registry: Registry,
    readonly settings: Settings,
  ) {}

  planOf(node: SchemaNode, outer: Scope): Plan {
    const scope = node.resource.dynamicAnchors.size === 0 ? outer : outer.enter(node.resource);
    let plan = scope.plans.get(node);
    if (!plan) {
      if (scope.plans.size === 0 && scope !== outer) this.count += COST_OF_SCOPE;
      plan = this.create(node, scope);
      scope.plans.set(node, plan);
    }
    return plan;
  }

  /** What a reference of a plan's schema leads to. It throws if that is nothing. */
  follow({ node, scope }: Plan, reference: Reference): Plan {
    let target = this.targets.get(reference);
    if (!target) {
      target = resolveReference(this.registry, reference.text, node, reference.keyword.name);
      this.targets.set(reference, target);
    }
    if (reference.keyword.refers === 'dynamic') {
      const [, name] = splitFragment(reference.text);
      if (target.resource.dynamicAnchors.get(name) === target) target = scope.anchors.get(name) ?? target;
    }
    return this.planOf(target, scope);
  }

  pattern(source: string): CompiledPattern {
    if (!this.patterns.has(source)) this.patterns.set(source, compilePattern(source, this.settings.regex));
    return this.patterns.get(source) as CompiledPattern;
  }

  create(node: SchemaNode, scope: Scope, twin?: Twin): Plan {
    const { maxSubschemas } = this.settings.limits;
    // A twin costs more with each branch that it lies in, and branches that fan out make exponentially many.
    this.count += 1 + (twin ? (twin.around.length ** 2) >> 2 : 0);
    if (this.count > maxSubschemas) {
      throw new LimitError('maxSubschemas', `The schema needs more than ${maxSubschemas} subschemas`);
    }
    return new Plan(this, this.count, node, scope, twin);
  }
}
