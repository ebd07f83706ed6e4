import type { Format } from '../dialect/format';
import type { Keyword, PlanContext } from '../dialect/keyword';
import { SchemaError } from '../exceptions';
import { valueAt } from '../json/pointer';
import type { Settings } from '../options';
import type { SchemaNode } from '../registry/node';
import { resolveReference } from '../registry/resolve';
import type { Pattern } from './pattern';
import type { Plan } from './plan';

/** What the keywords of one schema may ask while they are planned. */
export class KeywordContext implements PlanContext {
  /** The keyword whose turn it is. */
  keyword!: Keyword;

  constructor(private readonly plan: Plan) {}

  get options(): Settings {
    return this.plan.planner.settings;
  }

  format(name: string): Format | undefined {
    return this.plan.node.resource.active.format(name);
  }

  pattern(source: string): Pattern {
    return this.plan.planner.pattern(source);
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
