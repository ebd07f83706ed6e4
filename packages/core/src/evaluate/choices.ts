// What the walks ask about the choices in a plan, for a value at hand.
import { valueAt } from '../json/pointer';
import { isObject, typeOf } from '../json/types';
import { unconditional } from '../plan/closure';
import type { ChoiceStep, Plan, PlannedStep, StepOf } from '../plan/plan';
import type { Program } from '../program';
import type { Dispatch } from '../rules/dispatch';
import type { Edge, Rule } from '../rules/rule';
import { isInForce, unevaluatedKeys } from './applications';

/** The positions of the branches that pass, at most `most` of them. */
export function matchingBranches(
  program: Program,
  step: ChoiceStep,
  data: unknown,
  depth: number,
  most = Infinity,
): number[] {
  const matching: number[] = [];
  for (let index = 0; index < step.schemas.length && matching.length < most; index++) {
    if (program.passes(step.schemas[index] as Plan, data, depth)) matching.push(index);
  }
  const unwaived = step.unwaived && matching.length > 1 ? matchingBranches(program, step.unwaived, data, depth) : [];
  return unwaived.length === 1 ? unwaived : matching;
}

/** The constant member that tells the branches apart, and those that its value names, if it names any. */
export function readConstant(
  { lowering }: Program,
  step: ChoiceStep,
  data: unknown,
): { dispatch: Dispatch; named: readonly Rule[] } | undefined {
  const dispatch = isObject(data) ? lowering.choiceOf(step).dispatch : null;
  const named = dispatch?.byTag.get(valueAt(data, [dispatch.member]));
  return dispatch && named ? { dispatch, named } : undefined;
}

/** The branches that a constant member of the value leaves in question; all of them if it has none. */
export function branchesForTag(program: Program, step: ChoiceStep, data: unknown): readonly Plan[] {
  const constant = readConstant(program, step, data);
  if (!constant) return step.schemas;
  const candidates = new Set([...constant.named, ...constant.dispatch.untagged]);
  return step.schemas.filter((plan) => candidates.has(program.lowering.edgeTo(plan).rule));
}

/** How well a value fits a branch at a glance: by type, and by the members that the branch names. Negative if it cannot. */
export function fitOf({ lowering }: Program, branch: Plan, data: unknown): number {
  const { types, object } = lowering.edgeTo(branch).rule;
  if (!(types & typeOf(data))) return -1;
  return object && isObject(data) ? Object.keys(data).filter((name) => object.named.has(name)).length : 0;
}

/** The one branch of a failed choice that fits better than all the others, if there is one. */
export function meantBranch(program: Program, step: ChoiceStep, data: unknown): Plan | undefined {
  const branches = branchesForTag(program, step, data);
  const fits = branches.map((branch) => fitOf(program, branch, data));
  const best = fits.reduce((highest, fit) => Math.max(highest, fit), 0);
  return fits.indexOf(best) === fits.lastIndexOf(best) ? branches[fits.indexOf(best)] : undefined;
}

/**
 * The steps that some plans apply to a value, in the branches that it passes. Of a choice that fails altogether, every
 * branch counts and is added to `excused`: that failure is reported anyway, and must not make its members look stray.
 */
export function stepsInForce(
  program: Program,
  plans: readonly Plan[],
  data: unknown,
  depth: number,
  excused?: Set<Edge>,
): PlannedStep[] {
  const all = new Set(plans);
  for (const { steps } of all) {
    for (const step of steps) {
      let applied = unconditional(step) ?? [];
      if (step.kind === 'any' || step.kind === 'one') {
        applied = step.schemas.filter((branch) => program.passes(branch, data, depth));
        if (applied.length === 0) for (const branch of step.schemas) excused?.add(program.lowering.edgeTo(branch));
        if (applied.length === 0) applied = step.schemas;
      } else if (step.kind === 'probe') {
        if (program.passes(step.schema, data, depth)) applied = [step.schema];
      } else if (step.kind === 'conditional' || step.kind === 'dependent') {
        if (isInForce(program, step, data, depth)) applied = [step.schema];
      }
      for (const plan of applied) all.add(plan);
    }
  }
  return [...all].flatMap(({ steps }) => steps);
}

/** The unevaluated keys, without those that are so only because a choice fails altogether. */
export function strayKeys(
  program: Program,
  plan: Plan,
  step: StepOf<'unevaluated'>,
  data: object,
  depth: number,
): (string | number)[] {
  const excused = new Set<Edge>();
  stepsInForce(program, [plan], data, depth, excused);
  return unevaluatedKeys(program, plan, step, data, depth, excused);
}
