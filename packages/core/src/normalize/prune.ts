import { isInForce } from '../evaluate/applications';
import { isObject } from '../json/types';
import { plansForKey, unconditional } from '../plan/closure';
import type { Plan, PlannedStep } from '../plan/plan';
import type { Program } from '../program';
import { memberNames } from '../runtime/equality';
import { withMembers } from './copy';

/** The steps of the plans and of all that they apply to this value, in the branches that it passes. */
function stepsInForce(program: Program, plans: readonly Plan[], value: unknown, depth: number): PlannedStep[] {
  const all = new Set(plans);
  for (const { steps } of all) {
    for (const step of steps) {
      const branches =
        step.kind === 'any' || step.kind === 'one' ? step.schemas : step.kind === 'probe' ? [step.schema] : [];
      for (const plan of unconditional(step) ?? branches.filter((branch) => program.passes(branch, value, depth)))
        all.add(plan);
      if ((step.kind === 'conditional' || step.kind === 'dependent') && isInForce(program, step, value, depth))
        all.add(step.schema);
    }
  }
  return [...all].flatMap(({ steps }) => steps);
}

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
