import { unevaluatedKeys } from '../evaluate/applications';
import type { Visit } from '../evaluate/visit';
import type { StepOf } from '../plan/plan';
import type { Program } from '../program';
import type { Edge } from '../rules/rule';

/**
 * The unevaluated keys, without those that are so only because a choice beside them fails altogether. That failure is
 * reported anyway, and blaming every member of the intended branch as well would bury it.
 */
export function keysToBlame(
  program: Program,
  { plan, data, depth }: Visit,
  step: StepOf<'unevaluated'>,
): (string | number)[] {
  const excused = new Set<Edge>();
  for (const choice of plan.mergedSteps) {
    if (choice.kind !== 'any' && choice.kind !== 'one') continue;
    if (choice.schemas.some((branch) => program.passes(branch, data, depth))) continue;
    for (const branch of choice.schemas) excused.add(program.lowering.edgeTo(branch));
  }
  return unevaluatedKeys(program, plan, step, data as object, depth, excused);
}
