import { LimitError, type SchemaError } from '../exceptions';
import { splitFragment } from '../json/uri';
import type { Settings } from '../options';
import type { Reference, SchemaNode } from '../registry/node';
import type { Registry } from '../registry/registry';
import { resolveReference } from '../registry/resolve';
import { type CompiledPattern, compilePattern } from './pattern';
import { Plan } from './plan';
import { Scope } from './scope';

/** Makes the plans of one compiled schema, each once. */
export class Planner {
  readonly outermost = new Scope();
  /** Loops that data meets only behind a condition. Such a schema throws when it is applied. */
  readonly loops = new Map<SchemaNode, SchemaError>();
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
      plan = this.create(node, scope, undefined);
      scope.plans.set(node, plan);
    }
    return plan;
  }

  /** The twin of a plan that heeds the `mode` and does not require the waived members. */
  twinOf(plan: Plan, waived: readonly string[]): Plan {
    const key = JSON.stringify(waived);
    plan.twins ??= new Map();
    if (!plan.twins.has(key)) plan.twins.set(key, this.create(plan.node, plan.scope, waived));
    return plan.twins.get(key) as Plan;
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

  private create(node: SchemaNode, scope: Scope, waived: readonly string[] | undefined): Plan {
    const { maxSubschemas } = this.settings.limits;
    if (++this.count > maxSubschemas) {
      throw new LimitError('maxSubschemas', `The schema needs more than ${maxSubschemas} subschemas`);
    }
    return new Plan(this, this.count, node, scope, waived);
  }
}
