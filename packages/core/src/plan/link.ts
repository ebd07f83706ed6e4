import { LimitError, SchemaError } from '../base/exceptions';
import { resolveUri, splitFragment } from '../base/uri';
import type { Document, Reference, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import type { Root } from '../schema/resolve';
import { Planner } from './planner';
import type { SchemaPlan } from './schema-plan';

/** Follows every reference that a schema can reach, and finds what would keep it from working. */
export class Linking {
  readonly problems: SchemaError[] = [];
  /** The loops, also those that data meets only behind a condition. Such a schema throws when it is applied. */
  readonly loops = new Map<SchemaPlan, SchemaError>();
  /** The root, and what the references lead to. */
  readonly targets = new Set<SchemaPlan>();
  /** Whether a plan of the engine refers to the schema that was given as a value, and so cannot serve it. */
  leadsIntoValue = false;
  /** False while a plan's subschemas are being visited. */
  private readonly isDone = new Map<SchemaPlan, boolean>();
  private readonly pending: SchemaPlan[];

  constructor(
    private readonly planner: Planner,
    readonly root: SchemaPlan,
  ) {
    this.targets.add(root);
    this.pending = root.isLinked ? [] : [root];
    for (const plan of this.pending) this.visit(plan, 0, plan.node);
    for (const plan of this.loops.size > 0 ? this.reachedWithoutCondition() : []) {
      const loop = this.loops.get(plan);
      if (loop) this.problems.push(loop);
    }
  }

  get documents(): Set<Document> {
    return new Set([...this.targets].map(({ node }) => node.document));
  }

  /** Records that the plans work, so that no later schema visits them again. A linking that failed leaves no trace. */
  commit(): void {
    for (const plan of this.isDone.keys()) plan.isLinked = true;
    for (const [plan, loop] of this.loops) plan.loop = loop;
    for (const { planner, node } of this.targets) {
      planner.addDocument(node.document);
      // A pointer may have led to more of a document than was known before.
      planner.mayHaveSecrets ||= node.document.hasSecrets || node.document.hidesSubschemas;
    }
  }

  // Recursion follows only what applies to the same value, so a plan that is met while open is a loop.
  private visit(plan: SchemaPlan, depth: number, referrer: SchemaNode, via?: Reference): void {
    const { node, planner, scope } = plan;
    if (!node.needsLink) return;
    if (plan.isLinked || this.isDone.has(plan)) {
      this.arriveAgain(plan, referrer, via);
      return;
    }
    const { maxDepth } = plan.store.settings.limits;
    if (depth > maxDepth) throw new LimitError('maxDepth', `More than ${maxDepth} references are followed in a row`);
    if (node.problems) this.problems.push(node.problems[0] as SchemaError);
    this.isDone.set(plan, false);
    for (const child of node.children) {
      if (!child.needsLink || child.target === 'none') continue;
      if (child.isInPlace) this.visit(planner.planOf(child, scope), depth + 1, child);
      else this.pending.push(planner.planOf(child, scope));
    }
    for (const reference of node.references) {
      const target = this.follow(plan, reference);
      if (target) this.visit(target, depth + 1, node, reference);
    }
    this.isDone.set(plan, true);
  }

  private arriveAgain(plan: SchemaPlan, referrer: SchemaNode, via: Reference | undefined): void {
    // An earlier schema may have lowered it while it was no junction. That rule lacks the guard, so it is made anew.
    if (!plan.isJunction) plan.lowered = undefined;
    plan.isJunction = true;
    if (this.isDone.get(plan) !== false) return;
    const reason = `References lead back to ${plan.location} without consuming any data`;
    this.loops.set(plan, new SchemaError('reference-loop', reason, { place: referrer.place(via?.keyword.name) }));
  }

  private follow(plan: SchemaPlan, reference: Reference): SchemaPlan | undefined {
    if (plan.planner !== this.planner) {
      const uri = resolveUri(splitFragment(reference.text)[0], plan.node.baseUri);
      this.leadsIntoValue ||= this.planner.registry.hasOwn(uri);
      if (this.leadsIntoValue) return undefined;
    }
    try {
      const target = plan.planner.follow(plan, reference);
      this.targets.add(target);
      return target;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      this.problems.push(error);
      return undefined;
    }
  }

  /** Large real schemas hide loops behind conditions that no data meets, and work well for all the rest. */
  private reachedWithoutCondition(): Set<SchemaPlan> {
    const reached = new Set([this.root]);
    for (const plan of reached) {
      for (const child of plan.node.children) {
        if (child.needsLink && child.target !== 'none' && !child.keyword?.subschemas?.isConditional)
          reached.add(plan.planner.planOf(child, plan.scope));
      }
      for (const target of referencedPlans(plan)) reached.add(target);
    }
    return reached;
  }
}

/** What the references of a plan lead to, without those that lead nowhere. */
export function referencedPlans(plan: SchemaPlan): SchemaPlan[] {
  return plan.node.references.flatMap((reference) => {
    try {
      return [plan.planner.follow(plan, reference)];
    } catch (error) {
      if (error instanceof SchemaError) return [];
      throw error;
    }
  });
}

/** Links a schema with plans of its own, which no other schema has been through. */
export function linkAlone({ node, registry }: Root, settings: Settings): Linking {
  const planner = new Planner(registry, settings);
  return new Linking(planner, planner.planOf(node));
}
