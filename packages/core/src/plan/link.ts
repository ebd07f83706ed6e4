import { LimitError, SchemaError } from '../exceptions';
import type { Document, Reference, SchemaNode } from '../registry/node';
import type { Plan } from './plan';

/** What linking learns of all that a schema can reach. */
export interface Reach {
  readonly documents: ReadonlySet<Document>;
  /**
   * Subschemas that are reached in more than one way and have references of their own. Every cycle and every
   * exponential fan-out runs through one, so only these need guards.
   */
  readonly junctions: ReadonlySet<SchemaNode>;
  /** What each schema's references lead to, in any dynamic scope. */
  readonly referenced: ReadonlyMap<SchemaNode, readonly SchemaNode[]>;
}

/** Follows every reference that can be reached, and reports what would keep the schema from working. */
export function link(root: Plan, report: (problem: SchemaError) => void): Reach {
  const { planner } = root;
  const { maxDepth } = planner.settings.limits;
  const documents = new Set([root.node.document]);
  const junctions = new Set<SchemaNode>();
  const referenced = new Map<SchemaNode, SchemaNode[]>();
  const arrived = new Set<SchemaNode>();
  const isDone = new Map<Plan, boolean>();
  const pending = [root];

  // Recursion follows only what applies to the same value, so a plan that is met while open is a loop.
  function visit(plan: Plan, depth: number, referrer: SchemaNode, via?: Reference): void {
    const { node } = plan;
    if (!node.needsLink) return;
    (arrived.has(node) ? junctions : arrived).add(node);
    if (isDone.get(plan) === false) {
      const reason = `References lead back to ${node.location} without consuming any data`;
      planner.loops.set(node, new SchemaError('reference-loop', reason, { place: referrer.place(via?.keyword.name) }));
    }
    if (isDone.has(plan)) return;
    if (depth > maxDepth) throw new LimitError('maxDepth', `More than ${maxDepth} references are followed in a row`);
    if (node.problem) report(node.problem);
    isDone.set(plan, false);
    for (const child of node.children) {
      if (!child.needsLink || child.target === 'none') continue;
      if (child.isInPlace) visit(planner.planOf(child, plan.scope), depth + 1, child);
      else pending.push(planner.planOf(child, plan.scope));
    }
    for (const reference of node.references) {
      const target = follow(plan, reference);
      if (target) visit(target, depth + 1, node, reference);
    }
    isDone.set(plan, true);
  }

  function follow(plan: Plan, reference: Reference): Plan | undefined {
    try {
      const target = planner.follow(plan, reference);
      const known = referenced.get(plan.node);
      if (known) known.push(target.node);
      else referenced.set(plan.node, [target.node]);
      documents.add(target.node.document);
      return target;
    } catch (error) {
      if (!(error instanceof SchemaError)) throw error;
      report(error);
      return undefined;
    }
  }

  for (const plan of pending) visit(plan, 0, plan.node);
  for (const node of planner.loops.size > 0 ? reachedWithoutCondition(root.node, referenced) : []) {
    const loop = planner.loops.get(node);
    if (loop) report(loop);
  }
  return { documents, junctions, referenced };
}

/** Large real schemas hide loops behind conditions that no data meets, and work well for all the rest. */
function reachedWithoutCondition(root: SchemaNode, referenced: Reach['referenced']): Set<SchemaNode> {
  const reached = new Set([root]);
  for (const node of reached) {
    for (const child of node.children)
      if (child.target !== 'none' && !child.keyword?.subschemas?.isConditional) reached.add(child);
    for (const target of referenced.get(node) ?? []) reached.add(target);
  }
  return reached;
}
