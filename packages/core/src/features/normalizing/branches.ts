// How the general walk of `normalize` applies choices and conditions.

import { isChoice } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice } from '../../kernel/plan/planned-steps';
import { type Choice, choiceOf } from '../../kernel/rules/choice';
import { candidatesFor, dispatchOf } from '../../kernel/rules/dispatch';
import { isObject, OBJECT, typeOf } from '../../kernel/values/json';
import { valueAt } from '../../kernel/values/pointer';
import type { Run } from '../../kernel/values/run';
import type { FaultCollector } from '../errors/collector';
import { plansInForce } from '../walking/in-force';
import { matchingBranches, planPasses } from '../walking/verdicts';
import { normalizeValue } from './evaluate';
import { lossOf } from './loss';
import type { Normalization } from './normalization';
import type { Normalizer } from './normalizer';

export class Branches {
  /** Whether a branch changed a value and lost, in a choice that no branch won. Only then does `collector` matter. */
  hasLosers = false;
  /** What each branch has made of each value. Nested choices would otherwise take exponential time. */
  private readonly tried = new Map<Normalization, Map<unknown, unknown>>();

  constructor(
    private readonly job: Normalizer,
    /** With this, a choice that fails leaves the work of its likeliest branch, whose errors say what is really wrong. */
    private readonly collector: FaultCollector | undefined,
  ) {}

  forget(): void {
    this.tried.clear();
  }

  /** Each condition picks one outcome, and is asked again until it has, as defaults come in. */
  apply(owner: Normalization, input: unknown, depth: number): unknown {
    const { branchingSteps, changes } = owner;
    const decided = new Set<unknown>();
    let value = input;
    for (let isSettled = false; !isSettled; ) {
      const before = value;
      for (const step of branchingSteps) {
        const question = step.kind === 'conditional' ? step.condition : step;
        if (decided.has(question) || !(step.on & typeOf(value)) || (step.kind === 'rejections' && !changes.strip))
          continue;
        if (isChoice(step)) {
          decided.add(question);
          value = this.choose(owner, step, value, depth);
          continue;
        }
        for (const plan of plansInForce(step, value, depth)) {
          decided.add(question);
          value = this.attempt(owner.ofOne(plan), value, depth);
        }
      }
      this.job.spend(branchingSteps.length >> 4);
      isSettled = Object.is(value, before) || decided.size === branchingSteps.length;
    }
    return value;
  }

  /** What the winning branch makes of the value. A branch that takes it as it is wins over one that must change it. */
  private choose(owner: Normalization, step: PlannedChoice, value: unknown, depth: number): unknown {
    const passing = matchingBranches(step, value, depth);
    const losers = new Map<number, unknown>();
    const resultOf = (index: number) =>
      this.attempt(owner.ofOne((step.rejecting ?? step.schemas)[index] as Plan), value, depth);
    const passes = (index: number, result: unknown) => planPasses(step.schemas[index] as Plan, result, depth);
    const isAlone = (result: unknown) => step.kind === 'any' || matchingBranches(step, result, depth, 2).length === 1;

    for (const index of passing) {
      const result = resultOf(index);
      if (result !== value && !passes(index, result)) losers.set(index, result);
      else if (result === value ? step.kind === 'any' || passing.length === 1 : isAlone(result)) return result;
    }
    // A branch that passes loses only by a transform, and the value as it was given must then not pass for it.
    const [transformed] = owner.hasTransforms ? losers.values() : [];
    if (passing.length > 0 && transformed === undefined) return value;

    let best: { result: unknown; loss: number } | undefined;
    for (const index of branchesToTry(choiceOf(step), value, this.job.run)) {
      if (passing.includes(index)) continue;
      const result = resultOf(index);
      if (result === value || !passes(index, result)) losers.set(index, result);
      else if (isAlone(result)) {
        const loss = lossOf(value, result);
        if (loss === 0) return result;
        if (!best || loss < best.loss) best = { result, loss };
      }
    }
    return best ? best.result : (transformed ?? this.afterLosing(step, value, depth, losers));
  }

  private afterLosing(step: PlannedChoice, value: unknown, depth: number, losers: Map<number, unknown>): unknown {
    if ([...losers.values()].every((result) => result === value)) return value;
    this.hasLosers = true;
    const valueFor = (index: number) => (losers.has(index) ? losers.get(index) : value);
    const likeliest = this.collector?.rankBranches(step, value, depth, valueFor).likeliest;
    return likeliest ? likeliest.visit.value : value;
  }

  private attempt(branch: Normalization, value: unknown, depth: number): unknown {
    const { job, tried } = this;
    const dependsOnPlace = depth === job.wrappedDepth || job.run.startPlaces;
    const results = tried.get(branch) ?? new Map<unknown, unknown>();
    if (!dependsOnPlace && results.has(value)) return results.get(value);
    const result = normalizeValue(branch, value, depth, false, job);
    // Equal scalars stand at many places, and each needs an array of its own.
    if (!dependsOnPlace && (typeof result !== 'object' || typeOf(result) === typeOf(value)))
      tried.set(branch, results.set(value, result));
    return result;
  }
}

/** The branches that a constant member of the value leaves in question; all of them if it names none, as it may yet change. */
function branchesToTry(choice: Choice, value: unknown, run: Run): number[] {
  const dispatch = isObject(value) ? dispatchOf(choice) : null;
  const isTagged = dispatch?.byTag.has(valueAt(value, [dispatch.member]));
  return (isTagged ? candidatesFor(choice, value, OBJECT, run) : choice.branches).map(({ index }) => index);
}
