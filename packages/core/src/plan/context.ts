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

  constructor(
    private readonly plan: Plan,
    /** With a `mode`, the members that this schema, and those that it applies in place, do not require. */
    readonly waived: readonly string[] | undefined,
  ) {}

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
    const target = planner.follow(this.plan, reference);
    return this.waived ? planner.twinOf(target, this.waived) : target;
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
    const { planner, scope } = this.plan;
    const plan = planner.planOf(child, scope);
    // A condition or a negation must mean the same in every mode.
    if (!this.waived || child.target === 'condition' || child.target === 'negation') return plan;
    return planner.twinOf(plan, child.isInPlace ? this.waived : []);
  }
}
