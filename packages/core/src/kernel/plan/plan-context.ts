import type { Keyword, PlanContext } from '../schema/keyword';
import type { SchemaGraph, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import { resolveReference, unlessBroken } from '../schema/resolve';
import type { Step } from '../schema/steps';
import type { Format } from '../values/format';
import { isObject, listOf } from '../values/json';
import { entryOf } from '../values/maps';
import type { Pattern } from '../values/pattern';
import { valueAt } from '../values/pointer';
import { inlinePlan, type Plan } from './plan';
import { placeStep } from './planned-steps';
import type { Planner } from './planner';
import type { SchemaPlan } from './schema-plan';

/** What the keywords of one schema may ask while they are planned. */
export class KeywordContext implements PlanContext {
  readonly options: Settings;
  /** The keyword whose turn it is. */
  keyword!: Keyword;
  private readonly node: SchemaNode;
  private readonly planner: Planner;

  constructor(private readonly plan: SchemaPlan) {
    this.node = plan.origin;
    this.planner = plan.store;
    this.options = plan.store.settings;
  }

  format(name: string): Format | undefined {
    return this.node.resource.active.format(name);
  }

  pattern(source: string): Pattern {
    return entryOf(this.planner.patterns, source, () => this.node.resource.active.pattern(source));
  }

  sibling(name: string): unknown {
    const { keyword, value } = this.node.keywords.find((use) => use.keyword.name === name) ?? {};
    return isObject(value) && keyword?.subschemas?.layout === 'map'
      ? Object.fromEntries(this.childrenOf(name).map(({ path, schema }) => [path[1], schema]))
      : value;
  }

  subschema(name = this.keyword.name): Plan {
    const [child] = this.childrenOf(name);
    if (!child) throw new Error(`"${name}" declares no subschema`);
    return this.plan.planOf(child);
  }

  subschemas(): Plan[] {
    return this.childrenOf(this.keyword.name).map((child) => this.plan.planOf(child));
  }

  namedSubschemas(keyOf = (child: SchemaNode) => child.path[1] as string): Map<string, Plan> {
    const plans = new Map<string, Plan>();
    for (const child of this.childrenOf(this.keyword.name)) plans.set(keyOf(child), this.plan.planOf(child));
    return plans;
  }

  inline(steps: Step | readonly Step[]): Plan {
    const { name } = this.keyword;
    const place = (plan: Plan) => (step: Step) =>
      placeStep(plan, step as Step<Plan>, (valueAt(step, ['keyword']) as string) ?? name);
    return inlinePlan(this.planner, this.node, (plan) => listOf(steps).map(place(plan)));
  }

  inspect(): SchemaGraph {
    const { hooks, registry } = this.planner;
    return hooks.inspect?.({ node: this.node, registry }) as SchemaGraph;
  }

  referenced(): Plan {
    const reference = this.node.references.find(({ keyword }) => keyword === this.keyword);
    if (!reference) throw new Error('it asks for a reference, but does not declare "refers"');
    return this.planner.follow(this.plan, reference);
  }

  locate(reference: string): string | undefined {
    return unlessBroken(() => resolveReference(this.planner.registry, reference, this.node).location);
  }

  childrenOf(name: string, isExpansion = false): SchemaNode[] {
    return this.node.children.filter((child) => child.path[0] === name && child.isExpansion === isExpansion);
  }
}
