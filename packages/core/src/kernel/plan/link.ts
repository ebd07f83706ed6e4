import type { Document, Reference, SchemaNode } from '../schema/node';
import type { Settings } from '../schema/options';
import { type Root, unlessBroken } from '../schema/resolve';
import { LimitError, SchemaError } from '../values/exceptions';
import { listOf } from '../values/json';
import { type Account, inCall } from '../values/run';
import { Planner } from './planner';
import type { SchemaPlan } from './schema-plan';

/** What following every reference that a schema can reach has found. */
export interface Linking {
  readonly root: SchemaPlan;
  /** What keeps the schema from working. */
  readonly problems: SchemaError[];
  /** The loops, also those that data meets only behind a condition. Such a schema throws when it is applied. */
  readonly loops: Map<SchemaPlan, SchemaError>;
  /** The root, and what the references lead to. */
  readonly targets: Set<SchemaPlan>;
  /** The plans that were visited. Each is false while its subschemas are. */
  readonly isDone: Map<SchemaPlan, boolean>;
  readonly account: Account;
}

/** Says of a reference that it is not to be followed. */
type Skips = (plan: SchemaPlan, reference: Reference) => boolean;

export function link(planner: Planner, node: SchemaNode, skips?: Skips): Linking {
  const account = { subschemas: 0 };
  return inCall({ run: planner.run, account }, undefined, () => linkFrom(planner.planOf(node), account, skips));
}

function linkFrom(root: SchemaPlan, account: Account, skips?: Skips): Linking {
  const linking: Linking = {
    root,
    problems: [],
    loops: new Map(),
    targets: new Set([root]),
    isDone: new Map(),
    account,
  };
  const { problems, loops, targets, isDone } = linking;
  const { maxDepth } = root.store.limits;
  const pending = root.isLinked ? [] : [root];

  // Recursion follows only what applies to the same value, so a plan that is met while open is a loop.
  function visit(plan: SchemaPlan, depth: number, referrer: SchemaNode, via?: Reference): void {
    const node = plan.origin;
    if (!node.needsLink) return;
    if (plan.isLinked || isDone.has(plan)) {
      // An earlier schema may have lowered it while it was no junction. That rule lacks the guard, so it is made anew.
      if (!plan.isJunction) plan.lowered = undefined;
      plan.isJunction = true;
      if (isDone.get(plan) !== false) return;
      const reason = `References lead back to ${plan.location} without consuming any data`;
      loops.set(plan, new SchemaError('reference-loop', reason, { place: referrer.place(via?.keyword.name) }));
      return;
    }
    if (depth > maxDepth) throw new LimitError('maxDepth', `More than ${maxDepth} references are followed in a row`);
    if (node.problems) problems.push(node.problems[0] as SchemaError);
    isDone.set(plan, false);
    for (const child of node.children) {
      const { needsLink, target } = child;
      if (!needsLink || target === 'none') continue;
      if (!child.isSelected && (target === 'self' || target === 'condition' || target === 'negation'))
        visit(plan.planOf(child), depth + 1, child);
      else pending.push(plan.planOf(child));
    }
    for (const reference of node.references) {
      const target = skips?.(plan, reference) ? undefined : follow(plan, reference);
      if (target) visit(target, depth + 1, node, reference);
    }
    isDone.set(plan, true);
  }

  function follow(plan: SchemaPlan, reference: Reference): SchemaPlan | undefined {
    try {
      const target = plan.store.follow(plan, reference);
      targets.add(target);
      return target;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      problems.push(error);
      return undefined;
    }
  }

  for (const plan of pending) visit(plan, 0, plan.origin);
  for (const plan of loops.size > 0 ? reachedWithoutCondition(root) : []) problems.push(...listOf(loops.get(plan)));
  return linking;
}

/** Large real schemas hide loops behind conditions that no data meets, and work well for all the rest. */
function reachedWithoutCondition(root: SchemaPlan): Set<SchemaPlan> {
  const reached = new Set([root]);
  for (const plan of reached) {
    for (const child of plan.origin.children)
      if (child.needsLink && child.target !== 'none' && !child.keyword?.subschemas?.isConditional)
        reached.add(plan.planOf(child));
    for (const target of referencedPlans(plan)) reached.add(target);
  }
  return reached;
}

/** What the references of a plan lead to, without those that lead nowhere. */
export function referencedPlans(plan: SchemaPlan): SchemaPlan[] {
  return plan.origin.references.flatMap((reference) => unlessBroken(() => plan.store.follow(plan, reference)) ?? []);
}

/** Links a schema with plans of its own, which no other schema has been through. */
export function linkAlone({ node, registry }: Root, settings: Settings): Linking {
  return link(new Planner(registry, settings), node);
}

/** Throws the first problem, or records that the plans work, so that no later schema visits them again. */
export function commit({ problems, isDone, loops, targets }: Linking): void {
  if (problems[0]) throw problems[0];
  for (const plan of isDone.keys()) plan.isLinked = true;
  for (const [plan, loop] of loops) plan.loop = loop;
  for (const { store, origin } of targets)
    if (store.documents.size < store.documents.add(origin.document).size) store.size += origin.document.size;
}

/** The documents of the root, and of what its references lead to. */
export function documentsOf({ targets }: Linking): Set<Document> {
  return new Set([...targets].map(({ origin }) => origin.document));
}
