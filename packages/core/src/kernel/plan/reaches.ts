import { addTo } from '../values/maps';
import type { Plan } from './plan';
import { type PlannedStep, subschemasOf } from './planned-steps';

/** Something to look for in the nodes of a graph, with a place to keep the answer for each. */
export interface Search<Node> {
  isFoundIn(node: Node): boolean;
  below(node: Node): Iterable<Node>;
  answerFor(node: Node): boolean | undefined;
  keep(node: Node, answer: boolean): void;
}

/** Whether a search succeeds in or below a node. All the questions about one graph take linear time together. */
export function isReachable<Node>(root: Node, search: Search<Node>): boolean {
  const parents = new Map<Node, Node[]>([[root, []]]);
  const found = new Set<Node>();
  for (const [node] of parents) {
    const answer = search.answerFor(node);
    if (answer ?? search.isFoundIn(node)) found.add(node);
    else if (answer === undefined) for (const next of search.below(node)) addTo(parents, next, node);
  }
  for (const node of found) for (const parent of parents.get(node) ?? []) found.add(parent);
  for (const [node] of parents) search.keep(node, found.has(node));
  return found.has(root);
}

/** Something to look for in a plan and in all below it. */
export interface PlanQuery {
  /** What its answers are remembered under. */
  readonly name: string;
  isFoundIn(plan: Plan): boolean;
  follows(step: PlannedStep): boolean;
}

export function reaches({ plain }: Plan, { name, isFoundIn, follows }: PlanQuery): boolean {
  const answerFor = ({ store, id }: Plan) => store.facts.get(`${name} ${id}`) as boolean | undefined;
  return (
    answerFor(plain) ??
    isReachable(plain, {
      isFoundIn,
      below: ({ steps }) =>
        steps
          .filter(follows)
          .flatMap(subschemasOf)
          .map((plan) => plan.plain),
      answerFor,
      keep: ({ store, id }, answer) => store.facts.set(`${name} ${id}`, answer),
    })
  );
}
