import { subschemasOf } from '../steps/kind';
import { describesValue } from './closure';
import type { Plan, PlannedStep } from './plan';

/** Something to look for in a plan and in all below it. */
export interface PlanQuery {
  /** What its answers are remembered under. */
  readonly name: string;
  isFoundIn(plan: Plan): boolean;
  follows(step: PlannedStep): boolean;
}

/** Whether a query succeeds in or below a plan. All the questions about one graph take linear time together. */
export function reaches(start: Plan, query: PlanQuery): boolean {
  const root = start.plain;
  const keyOf = ({ id }: Plan) => `${query.name} ${id}`;
  const answerFor = (plan: Plan) => plan.store.facts.get(keyOf(plan)) as boolean | undefined;
  const known = answerFor(root);
  if (known !== undefined) return known;

  const parents = new Map<Plan, Plan[]>([[root, []]]);
  const found = new Set<Plan>();
  for (const [plan] of parents) {
    const answer = answerFor(plan);
    if (answer ?? query.isFoundIn(plan)) found.add(plan);
    else if (answer === undefined) {
      for (const { plain } of plan.steps.filter(query.follows).flatMap(subschemasOf<Plan>))
        if (!parents.get(plain)?.push(plan)) parents.set(plain, [plan]);
    }
  }
  for (const plan of found) for (const parent of parents.get(plan) ?? []) found.add(parent);
  for (const [plan] of parents) plan.store.facts.set(keyOf(plan), found.has(plan));
  return found.has(root);
}

/** Looks for a kind of step in all that describes the data, and not in what only tests it. */
export function queryFor(kind: PlannedStep['kind']): PlanQuery {
  return {
    name: `reaches ${kind}`,
    isFoundIn: ({ steps }) => steps.some((step) => step.kind === kind),
    follows: (step) => step.applicator?.target !== 'value' || describesValue(step),
  };
}
