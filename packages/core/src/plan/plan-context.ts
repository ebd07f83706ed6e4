import { SchemaError } from '../base/exceptions';
import type { Format } from '../base/format';
import type { Pattern } from '../base/pattern';
import { valueAt } from '../base/pointer';
import { inspectSchema, type SchemaGraph } from '../schema/graph';
import type { Keyword, PlanContext } from '../schema/keyword';
import type { SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import { resolveReference } from '../schema/resolve';
import type { Step } from '../steps/table';
import { InlinePlan, type Plan, placeStep } from './plan';
import type { SchemaPlan } from './schema-plan';

/** What the keywords of one schema may ask while they are planned. */
export class KeywordContext implements PlanContext {
  /** The keyword whose turn it is. */
  keyword!: Keyword;

  constructor(private readonly plan: SchemaPlan) {}

  get options(): Settings {
    return this.plan.store.settings;
  }

  format(name: string): Format | undefined {
    return this.plan.node.resource.active.format(name);
  }

  pattern(source: string): Pattern {
    return this.plan.planner.pattern(source, this.plan.node.resource.active);
  }

  sibling(name: string): unknown {
    const { node } = this.plan;
    return node.dialect.keywords.has(name) ? valueAt(node.schema, [name]) : undefined;
  }

  subschema(name = this.keyword.name): Plan {
    const [child] = this.childrenOf(name);
    if (!child) throw new Error(`"${name}" declares no subschema`);
    return this.planOf(child);
  }

  subschemas(): Plan[] {
    return this.childrenOf(this.keyword.name).map((child) => this.planOf(child));
  }

  namedSubschemas(keyOf = (child: SchemaNode) => child.path[1] as string): Map<string, Plan> {
    const plans = new Map<string, Plan>();
    for (const child of this.childrenOf(this.keyword.name)) plans.set(keyOf(child), this.planOf(child));
    return plans;
  }

  inline(steps: Step | readonly Step[]): Plan {
    const { name } = this.keyword;
    const place = (plan: Plan) => (step: Step) =>
      placeStep(plan, step as Step<Plan>, (valueAt(step, ['keyword']) as string) ?? name);
    return new InlinePlan(this.plan.store, this.plan.node, (plan) => [steps].flat().map(place(plan)));
  }

  inspect(): SchemaGraph {
    return inspectSchema({ node: this.plan.node, registry: this.plan.planner.registry });
  }

  expansion(): Plan {
    return this.planOf(this.childrenOf(this.keyword.name, true)[0] as SchemaNode);
  }

  referenced(): Plan {
    const { planner, node } = this.plan;
    const reference = node.references.find(({ keyword }) => keyword === this.keyword);
    if (!reference) throw new Error('it asks for a reference, but does not declare "refers"');
    return planner.follow(this.plan, reference);
  }

  locate(reference: string): string | undefined {
    try {
      return resolveReference(this.plan.planner.registry, reference, this.plan.node).location;
    } catch (error) {
      if (error instanceof SchemaError) return undefined;
      throw error;
    }
  }

  private childrenOf(name: string, isExpansion = false): SchemaNode[] {
    return this.plan.node.children.filter((child) => child.path[0] === name && child.isExpansion === isExpansion);
  }

  private planOf(child: SchemaNode): Plan {
    return this.plan.planner.planOf(child, this.plan.scope);
  }
}
