import type { Plan } from '../../kernel/plan/plan';
import { subschemasOf } from '../../kernel/plan/planned-steps';

/** Some plans and all that they apply or ask about, each once. With `withPlain`, also those that variants are made from. */
export function plansReachedFrom(roots: readonly Plan[], withPlain = false): Set<Plan> {
  const reached = new Set(roots);
  for (const { steps, plain } of reached) {
    if (withPlain) reached.add(plain);
    for (const step of steps) {
      for (const plan of subschemasOf(step)) reached.add(plan);
      if (step.kind === 'conditional') reached.add(step.condition);
    }
  }
  return reached;
}
