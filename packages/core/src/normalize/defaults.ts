import type { Plan, PlannedStep, StepOf } from '../plan/plan';

export function isDefault(step: PlannedStep): step is StepOf<'default'> {
  return step.kind === 'default';
}

/** Whether a default stands anywhere in or below a plan. Without one, normalising leaves valid data as it is. */
export function reachesDefault(root: Plan): boolean {
  if (root.reachesDefault !== undefined) return root.reachesDefault;
  const reached = new Set([root]);
  for (const plan of reached) {
    if (plan.reachesDefault === false) continue;
    if (plan.reachesDefault || plan.steps.some(isDefault)) {
      root.reachesDefault = true;
      return true;
    }
    for (const { schema, schemas } of plan.steps as readonly {
      schema?: Plan;
      schemas?: { values(): Iterable<Plan> };
    }[]) {
      for (const below of schema ? [schema] : (schemas?.values() ?? [])) reached.add(below);
    }
  }
  for (const plan of reached) plan.reachesDefault = false;
  return false;
}
