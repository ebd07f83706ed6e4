import { stepsInForce } from '../evaluate/choices';
import { isObject } from '../json/types';
import { plansForKey } from '../plan/closure';
import type { Plan } from '../plan/plan';
import type { Program } from '../program';
import { memberNames } from '../runtime/equality';
import { withMembers } from './copy';

/** Removes the members that no schema speaks of, from each object for which some schema lists members. */
export function prune(program: Program, plans: readonly Plan[], value: unknown, depth: number): unknown {
  if (plans.length === 0 || typeof value !== 'object' || value === null) return value;
  if (depth > program.run.maxDepth) program.run.tooDeep();
  const steps = stepsInForce(program, plans, value, depth);
  if (!isObject(value))
    return (value as unknown[]).map((item, index) => prune(program, plansForKey(steps, index), item, depth + 1));
  const isListed =
    steps.some(({ kind }) => kind === 'namedMembers') &&
    !steps.some((step) => step.kind === 'unevaluated' && step.of === 'members');
  const changes = new Map<string, unknown>();
  for (const name of memberNames(value)) {
    const applied = plansForKey(steps, name);
    const isKept =
      !isListed || applied.length > 0 || steps.some((step) => step.kind === 'required' && step.names.includes(name));
    changes.set(name, isKept ? prune(program, applied, value[name], depth + 1) : undefined);
  }
  return withMembers(value, changes);
}
