import type { Plan, PlannedStep } from './plan';

/** The subschemas that a step applies, apart from its condition. */
export function plansOf(step: PlannedStep): Iterable<Plan> {
  if (step.kind === 'call') return step.call.subschemas.values();
  const { schema, schemas } = step as { schema?: Plan; schemas?: { values(): Iterable<Plan> } };
  return schema ? [schema] : (schemas?.values() ?? []);
}

/** Whether a step of some kind stands anywhere in or below a plan. */
export function reaches(root: Plan, kind: 'default' | 'marked' | 'required'): boolean {
  const known = root.planner.reaching[kind];
  if (known.has(root)) return known.get(root) as boolean;
  const reached = new Set([root]);
  for (const plan of reached) {
    if (known.get(plan) === false) continue;
    if (known.get(plan) || plan.steps.some((step) => step.kind === kind)) {
      known.set(root, true);
      return true;
    }
    for (const step of plan.steps) for (const below of plansOf(step)) reached.add(below);
  }
  for (const plan of reached) known.set(plan, false);
  return false;
}
