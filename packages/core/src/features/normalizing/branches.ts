// How the general walk applies choices and conditions.

import { isChoice } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedChoice, PlannedStep, StepOf } from '../../kernel/plan/planned-steps';
import { choiceOf } from '../../kernel/rules/choice';
import { candidatesFor, dispatchOf } from '../../kernel/rules/dispatch';
import { isObject, OBJECT, typeOf } from '../../kernel/values/json';
import { valueAt } from '../../kernel/values/pointer';
import { plansInForce } from '../walking/in-force';
import { discriminatedBranches } from '../walking/tags';
import { matchingBranches, planPasses } from '../walking/verdicts';
import { withoutAbsent } from './absent';
import type { GeneralWalk } from './general';
import { lossOf } from './loss';
import type { Normalization } from './normalization';
import type { Past } from './transforms';
import { NEEDS_WORK, type Work } from './work';

/** Goes through the choices and conditions of one value. Each condition picks one outcome, and is asked again until it has. */
export class Branching {
  private readonly decided: unknown[] = [];
  private index = 0;
  /** The value as it was when the steps were last started on. */
  private before: unknown;

  constructor(
    private readonly walk: GeneralWalk,
    private readonly owner: Normalization,
    private readonly depth: number,
    public value: unknown,
  ) {
    this.before = value;
  }

  /** Goes on up to a step that needs work, whose result is the new `value`. Undefined once there is none. */
  next(): Work | undefined {
    const { walk, owner, depth, decided } = this;
    const { branchingSteps } = owner;
    for (;;) {
      const { value } = this;
      if (this.index === branchingSteps.length) {
        walk.spend(branchingSteps.length >> 4);
        if (Object.is(value, this.before)) return undefined;
        this.index = 0;
        this.before = value;
      }
      const step = branchingSteps[this.index++] as PlannedStep;
      const question = step.kind === 'conditional' ? step.condition : step;
      if (!(step.on & typeOf(value)) || decided.includes(question)) continue;
      if (isChoice(step)) {
        decided.push(question);
        return choose(walk, owner, step, value, depth);
      }
      const { schema } = step as StepOf<'conditional' | 'dependent'>;
      // Asynchronous code is not asked about a condition that can change nothing.
      if (walk.run.questions && walk.leavesAsItIs(owner.ofOne(schema), value, depth)) continue;
      walk.forgetVerdicts();
      const isInForce =
        step.kind === 'conditional'
          ? planPasses(step.condition, value, depth) === step.is
          : plansInForce(step, value, depth).length > 0;
      if (!isInForce) continue;
      decided.push(question);
      const branch = owner.ofOne(schema);
      const ready = withoutAbsent(walk, branch, value, depth, true);
      this.value = walk.shapeAtOnce(branch, ready, depth);
      if (this.value === NEEDS_WORK) return walk.shape(branch, ready, depth);
    }
  }
}

/** What a branch makes of a value. */
interface Trial {
  readonly value: unknown;
  readonly past: Past | undefined;
}

/**
 * What the winning branch makes of the value. A branch that a discriminator names is tried first, then those that take the
 * value as it is, and then those that must change it.
 */
function* choose(walk: GeneralWalk, owner: Normalization, step: PlannedChoice, given: unknown, depth: number): Work {
  const { past, run } = walk;
  const matching = (value: unknown, most?: number) => {
    walk.forgetVerdicts();
    return matchingBranches(step, value, depth, most);
  };
  const named = discriminatedBranches(step, given);
  // Of a value that a branch leaves as it is, the verdict on the result will ask soon enough.
  const accepting = run.questions ? run.questions.withoutAsking(() => matching(given)) : matching(given);
  const first = named.length > 0 ? [...new Set([...named, ...accepting])] : accepting;
  const losers = new Map<number, Trial>();
  let best: (Trial & { readonly loss: number }) | undefined;
  let transformed: Trial | undefined;
  let isAccepted = false;

  for (const isFirst of [true, false]) {
    // Another branch must not change a value that passes.
    if (!isFirst && isAccepted && !transformed) break;
    for (const index of isFirst ? first : othersToTry(step, given, first)) {
      const plan = step.schemas[index] as Plan;
      const branch = owner.ofOne(step.rejecting?.[index] ?? plan);
      walk.past = past;
      const ready = withoutAbsent(walk, branch, given, depth, true);
      let value = walk.shapeAtOnce(branch, ready, depth);
      if (value === NEEDS_WORK) value = yield walk.shape(branch, ready, depth);
      const judged = branch.marksParts ? walk.stripper.stripped(branch, value, depth) : value;
      const isJudged = judged === given;
      const accepts = isFirst && accepting.includes(index);
      walk.forgetVerdicts();
      if (!(isJudged ? accepts : planPasses(plan, judged, depth))) {
        const trial = { value: judged, past: walk.past };
        losers.set(index, trial);
        // The value as it was given must not pass for a branch that has lost by its own transform.
        if (accepts && branch.hasTransforms && value !== given && planPasses(plan, given, depth))
          transformed ??= { ...trial, value };
        continue;
      }
      isAccepted ||= accepts;
      if (step.kind === 'one' && (isJudged ? accepting : matching(judged, 2)).length > 1) continue;
      // The tag says that the members are meant for another branch.
      if (named.length > 0 && !named.includes(index) && lossOf(given, value) >= 1) continue;
      // Its marks are in force only once they are heeded, so they could not be found later.
      if (judged !== value && !planPasses(plan, value, depth)) value = walk.stripper.noted(branch, value, depth, false);
      const loss = isFirst ? 0 : lossOf(given, judged);
      if (loss === 0) return value;
      if (!best || loss < best.loss) best = { value, past: walk.past, loss };
    }
  }
  const outcome = best ?? transformed ?? (isAccepted ? undefined : afterLosing(walk, step, given, depth, losers));
  walk.past = outcome ? outcome.past : past;
  return outcome ? outcome.value : given;
}

/** The branches that a constant member of the value leaves in question; all of them if it names none, as it may yet change. */
function othersToTry(step: PlannedChoice, value: unknown, tried: readonly number[]): number[] {
  const choice = choiceOf(step);
  const dispatch = isObject(value) ? dispatchOf(choice) : null;
  const isTagged = dispatch?.byTag.has(valueAt(value, [dispatch.member]));
  const branches = isTagged ? candidatesFor(choice, value, OBJECT, step.plan.store.run) : choice.branches;
  return branches.map(({ index }) => index).filter((index) => !tried.includes(index));
}

/** No branch changes the value, unless the work of the likeliest is asked for. */
function afterLosing(
  walk: GeneralWalk,
  step: PlannedChoice,
  given: unknown,
  depth: number,
  losers: Map<number, Trial>,
): Trial | undefined {
  if ([...losers.values()].every(({ value }) => value === given)) return undefined;
  walk.hasLosers = true;
  const valueFor = (index: number) => (losers.get(index) ?? { value: given }).value;
  const likeliest = walk.ranking?.rankBranches(step, given, depth, valueFor).likeliest;
  return likeliest && losers.get(likeliest.branch.index);
}
