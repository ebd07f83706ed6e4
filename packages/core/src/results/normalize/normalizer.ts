import { isObject, type JsonObject, OBJECT, typeOf } from '../../base/json';
import { valueAt } from '../../base/pointer';
import type { Budget } from '../../evaluate/budget';
import { plansInForce, stepsInForce, unknownKeys } from '../../evaluate/in-force';
import { normalizeMember, normalizeParts, normalizeValue } from '../../evaluate/normalization';
import type { Program } from '../../evaluate/program';
import { passesQuickly } from '../../evaluate/verdict';
import type { Plan, PlannedChoice, StepOf } from '../../plan/plan';
import type { Choice } from '../../rules/choice';
import {
  type Normalization,
  NormalizedPart,
  type NormalizeJob,
  normalizationOf,
  removes,
} from '../../rules/normalization';
import { deepCopy, natureOf } from '../../runtime/copy';
import type { Run } from '../../runtime/run';
import type { Key } from '../../steps/kind';
import { matchingBranches } from '../../steps/kinds/choice';
import type { FaultCollector } from '../errors/collector';
import { harmlessChanges, writeBack } from './changes';
import { Defaults } from './defaults';
import { lossOf } from './loss';
import { prune } from './prune';
import { LEVELS_PER_STAGE, Stage } from './stages';

/** Normalising a value in general costs about as much as this many visits. */
const COST = 3;

/**
 * One call of `normalize`, and its general walk. That works by copy on write, so that a branch that loses is simply dropped
 * and changes that spoil a value can be taken back.
 */
export class Normalizer implements NormalizeJob {
  readonly run: Run;
  needsVerdict = false;
  /** Whether a branch failed in a choice that the value did not pass as it was. Only then does `collector` matter. */
  hasLosers = false;
  private budget: Budget | undefined = undefined;
  private defaults: Defaults | undefined = undefined;
  /** What each branch has made of each value. Nested choices would otherwise take exponential time. */
  private tried: Map<Normalization, Map<unknown, unknown>> | undefined = undefined;
  /** The depth of the item of an array that is being made. It is not put into an array again, or recursion would not end. */
  private wrappedDepth = -1;
  lastDepth: number;
  private nesting = 0;
  private stage: Stage | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly data: unknown,
    readonly isInPlace: boolean,
    /** With this, a choice that fails leaves the work of its likeliest branch, whose errors say what is really wrong. */
    private readonly collector?: FaultCollector,
  ) {
    this.run = program.run;
    this.lastDepth = Math.min(LEVELS_PER_STAGE, this.run.maxDepth);
  }

  /** Normalises a value from its top. */
  normalize(root: Normalization, value: unknown, isOwned: boolean): unknown {
    try {
      return normalizeValue(root, value, 0, isOwned, this);
    } catch (thrown) {
      if (!(thrown instanceof Stage)) throw thrown;
    }
    // The data is deep. What was changed in it so far does no harm to starting again.
    this.wrappedDepth = -1;
    const result = this.stageFor(value, 0, () => normalizeValue(root, value, 0, false, this)).complete();
    this.needsVerdict = true;
    return isOwned && this.isInPlace ? writeBack(value, result) : result;
  }

  partsInNextStage(normalization: Normalization, container: object, depth: number): unknown {
    if (depth > this.run.maxDepth) this.run.tooDeep();
    return this.inNextStage(container, depth, () =>
      normalizeParts(normalization, container as never, depth, false, this),
    );
  }

  private inNextStage(value: unknown, depth: number, work: () => unknown): unknown {
    const next = this.stageFor(value, depth, work);
    if (!this.stage) throw next;
    return this.stage.resultOf(next);
  }

  private stageFor(value: unknown, depth: number, work: () => unknown): Stage {
    const { wrappedDepth } = this;
    return new Stage(value, (stage) => {
      const lastDepth = Math.min(depth + LEVELS_PER_STAGE, this.run.maxDepth);
      Object.assign(this, { stage, lastDepth, wrappedDepth, nesting: 0, tried: undefined });
      return work();
    });
  }

  spend(steps: number): void {
    this.budget ??= this.program.budgetFor(this.data);
    this.budget.spend(steps);
  }

  defaultFor(part: Normalization, container: object | undefined, depth: number, isOwned: boolean): unknown {
    const settled = part.settledDefault;
    if (settled !== undefined && typeof settled.value !== 'object') return settled.value;
    this.defaults ??= new Defaults(this);
    return this.defaults.copyFor(part, container, depth, isOwned);
  }

  settledDefault(part: Normalization): unknown {
    if (part.settledDefault === undefined) {
      const job = new Normalizer(this.program, part.defaultStep?.value, false);
      job.defaults = new Defaults(job);
      part.settledDefault = { value: job.defaults.normalized(part, [], 0, (copy) => job.normalize(part, copy, false)) };
    }
    return part.settledDefault.value;
  }

  copyOf<Container extends object>(container: Container): Container {
    const copy = (Array.isArray(container) ? [...container] : { ...container }) as Container;
    this.defaults?.noteCopy(container, copy);
    return copy;
  }

  isStripped({ plans }: Normalization, value: unknown, depth: number): boolean {
    return stepsInForce(this.program, plans, value, depth).some(({ kind }) => kind === 'wrongMode');
  }

  inGeneral(normalization: Normalization, input: unknown, depth: number, isOwned: boolean): unknown {
    const { run, needsVerdict, wrappedDepth } = this;
    const { verdict, changes, lowering, plans, coercion } = normalization;
    if (this.nesting > 2 * LEVELS_PER_STAGE) return this.generalInNextStage(normalization, input, depth);
    this.spend(COST);
    this.nesting++;
    // What no schema lists is known only when the branches are, so that is removed afterwards.
    const prunes = changes.removeAdditional === 'all';
    const own = prunes ? normalizationOf(lowering, { ...changes, removeAdditional: true }, plans) : normalization;

    let value = coercion ? coercion.apply(input, changes.coerce === 'array' && depth !== wrappedDepth) : input;
    if (value !== input && Array.isArray(value)) this.wrappedDepth = depth + 1;
    if (typeof value === 'object' && value !== null) value = normalizeParts(own, value as never, depth, false, this);
    if (own.branchingSteps.length > 0) value = this.applyBranches(own, value, depth);
    for (const step of own.unevaluatedSteps)
      if (step.on & typeOf(value)) value = this.unevaluated(own, step, value as JsonObject, depth);
    this.wrappedDepth = wrappedDepth;
    this.nesting--;

    let isValid = passesQuickly(verdict, value, depth, run);
    if (!isValid && value !== input && passesQuickly(verdict, input, depth, run)) {
      value = harmlessChanges(input, value, verdict, depth, this);
      isValid = true;
    }
    if (prunes) value = prune(this.program, this, normalization, value, depth);
    this.needsVerdict = needsVerdict || !isValid;
    return isOwned && this.isInPlace ? writeBack(input, value) : value;
  }

  private generalInNextStage(normalization: Normalization, value: unknown, depth: number): unknown {
    return this.inNextStage(value, depth, () => this.inGeneral(normalization, value, depth, false));
  }

  /** Applies choices and conditions. Each condition picks one outcome, and is asked again until it has, as defaults come in. */
  private applyBranches(owner: Normalization, input: unknown, depth: number): unknown {
    const { branchingSteps, changes } = owner;
    const decided = new Set<unknown>();
    let value = input;
    for (let count = -1; count < decided.size && decided.size < branchingSteps.length; ) {
      count = decided.size;
      for (const step of branchingSteps) {
        const question = step.kind === 'conditional' ? step.condition : step;
        if (decided.has(question) || !(step.on & typeOf(value)) || (step.kind === 'rejections' && !changes.strip))
          continue;
        if (step.kind === 'any' || step.kind === 'one') {
          decided.add(question);
          value = this.choose(owner, step, value, depth);
          continue;
        }
        for (const plan of plansInForce(this.program, step, value, depth)) {
          decided.add(question);
          value = this.attempt(owner.ofOne(plan), value, depth);
        }
      }
      this.spend(branchingSteps.length >> 4);
    }
    return value;
  }

  /** What the winning branch makes of the value. A branch that takes it as it is wins over one that must change it. */
  private choose(owner: Normalization, step: PlannedChoice, value: unknown, depth: number): unknown {
    const { program } = this;
    const passing = matchingBranches(step, value, depth, program);
    const losers = new Map<number, unknown>();
    let best = value;
    let leastLoss = Infinity;
    for (const index of passing.length > 0 ? passing : branchesToTry(program.lowering.choiceOf(step), value)) {
      const result = this.attempt(owner.ofOne((step.rejecting ?? step.schemas)[index] as Plan), value, depth);
      const isUnchanged = result === value;
      if (isUnchanged ? passing.length === 0 : !program.passes(step.schemas[index] as Plan, result, depth)) {
        if (passing.length === 0) losers.set(index, result);
      } else if (
        step.kind === 'any' ||
        (isUnchanged ? passing : matchingBranches(step, result, depth, program, 2)).length === 1
      ) {
        const loss = passing.length > 0 ? 0 : lossOf(value, result);
        if (loss === 0) return result;
        if (loss < leastLoss) [best, leastLoss] = [result, loss];
      }
    }
    return leastLoss === Infinity && losers.size > 0 ? this.afterLosing(step, value, depth, losers) : best;
  }

  private afterLosing(step: PlannedChoice, value: unknown, depth: number, losers: Map<number, unknown>): unknown {
    if ([...losers.values()].every((result) => result === value)) return value;
    this.hasLosers = true;
    const valueFor = (index: number) => (losers.has(index) ? losers.get(index) : value);
    const likeliest = this.collector?.rankBranches(step, value, depth, valueFor).likeliest;
    return likeliest ? likeliest.visit.value : value;
  }

  private attempt(branch: Normalization, value: unknown, depth: number): unknown {
    this.tried ??= new Map();
    const results = this.tried.get(branch) ?? new Map<unknown, unknown>();
    if (depth !== this.wrappedDepth && results.has(value)) return results.get(value);
    const result = normalizeValue(branch, value, depth, false, this);
    // Equal scalars stand at many places, and each needs an array of its own.
    const isReusable = depth !== this.wrappedDepth && (typeof result !== 'object' || typeOf(result) === typeOf(value));
    if (isReusable) this.tried.set(branch, results.set(value, result));
    return result;
  }

  private unevaluated(
    owner: Normalization,
    step: StepOf<'unevaluated'>,
    container: JsonObject,
    depth: number,
  ): unknown {
    if (step.of === 'members' && natureOf(container) === 'opaque') return container;
    const part = new NormalizedPart(owner, [step.schema], false);
    const isRemoved = removes(owner, step.schema) || part.normalization?.isStripped === true;
    let target: Record<Key, unknown> | undefined;
    for (const key of unknownKeys(this.program, step, container, depth)) {
      const value = container[key];
      const result =
        step.of === 'items'
          ? normalizeValue(part.normalization as Normalization, value, depth + 1, false, this)
          : isRemoved
            ? undefined
            : normalizeMember(part, value, depth + 1, false, this);
      if (Object.is(result, value)) continue;
      target ??= this.copyOf(container);
      if (result === undefined) delete target[key];
      else target[key] = result;
    }
    return target ? this.inPlaceOf(container, target, depth) : container;
  }

  /** The changed copy of a container. That of an instance must not share the parts that were not copied with the data. */
  inPlaceOf(container: object, copy: object, depth: number): unknown {
    return this.isInPlace || Array.isArray(container) || natureOf(container) === 'plain'
      ? copy
      : deepCopy(copy, depth, this.run);
  }
}

/** The branches that a constant member of the value leaves in question; all of them if it names none, as it may yet change. */
function branchesToTry(choice: Choice, value: unknown): number[] {
  const isTagged = isObject(value) && choice.dispatch?.byTag.has(valueAt(value, [choice.dispatch.member]));
  return (isTagged ? choice.candidatesFor(value, OBJECT) : choice.branches).map(({ index }) => index);
}
