import { passes } from '../evaluate/verdict';
import type { Visit } from '../evaluate/visit';

import type { StepOf } from '../plan/plan';
import type { Program } from '../program';
import type { Edge } from '../rules/rule';
import { findUnevaluated } from '../runtime/coverage';

/**
 * Whether a member or item is unevaluated only because a choice beside it fails altogether. That failure is reported
 * anyway, and blaming every member of the intended branch as well would bury it.
 */
export function isKnockOn(
  program: Program,
  { plan, data, depth }: Visit,
  step: StepOf<'unevaluated'>,
  key: string | number,
): boolean {
  const excused = new Set<Edge>();
  for (const choice of plan.mergedSteps) {
    if (choice.kind !== 'any' && choice.kind !== 'one') continue;
    if (choice.schemas.some((branch) => program.passes(branch, data, depth))) continue;
    for (const branch of choice.schemas) excused.add(program.lowering.edgeTo(branch));
  }
  if (excused.size === 0) return false;
  const test = (edge: Edge, value: unknown, level: number) =>
    excused.has(edge) || passes(edge, value, level, program.run);
  return !findUnevaluated(program.lowering.coverages.around(plan, step.of), data as object, depth, test).includes(key);
}
