// The walk that takes any schema and any data. At each value it converts, goes through the parts, fills in defaults, and
// then applies the choices and conditions.

import type { Program } from '../../kernel/engine/program';
import { passesQuickly } from '../../kernel/rules/evaluator';
import { typeOf } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import type { Run } from '../../kernel/values/run';
import { ErrorPass } from '../errors/pass';
import { Budget } from '../walking/budget';
import { Branching } from './branches';
import { shapeInLooks } from './context';
import { convert, WAITS } from './convert';
import { Copies, hasParts } from './copies';
import { defaultFor, settledDefault } from './defaults';
import type { Normalization } from './normalization';
import { visitParts, visitUnevaluated } from './parts';
import { type Caller, canWalk, changeValue, LAST_STRAIGHT_DEPTH, mayChangeIfValid, normalizeParts } from './straight';
import { Stripper } from './strip';
import { withHarmlessChanges } from './take-back';
import type { Past } from './transforms';
import { finish, NEEDS_WORK, type Work } from './work';

/** Normalising a value in general costs about as much as this many visits. */
const COST = 3;
/** Most values need far fewer, and no memory of them. */
const VISITS_BEFORE_MEMO = 100;

interface Outcome {
  readonly value: unknown;
  readonly before: Past | undefined;
  readonly after: Past | undefined;
}

export class GeneralWalk implements Caller {
  readonly run: Run;
  readonly ownsData = false;
  /** After `inGeneral`: false if its result is known to pass. */
  needsVerdict = false;
  readonly copies: Copies;
  /** The past of the value at hand, where there are transforms or the call may be repeated. */
  past: Past | undefined = undefined;
  /** The defaults that the value at hand is being made from. */
  filling: readonly object[] = [];
  /** The depth of the item of the wrapper that is being walked. It is not wrapped again, or recursion would not end. */
  wrappedDepth = -1;
  hasWrappers = false;
  /** Whether a branch changed a value and lost, in a choice that no branch won. */
  hasLosers = false;
  /** With this, such a choice keeps the work of its likeliest branch. */
  ranking: ErrorPass | undefined = undefined;
  /** How many walks are open whose result may be dropped. */
  private trials = 0;
  private visitsInTrials = 0;
  /** What those have made of each value. Nested choices would otherwise take exponential time. */
  private tried: Map<Normalization, Map<unknown, Outcome>> | undefined = undefined;
  private budget: Budget | undefined = undefined;
  private knownStripper: Stripper | undefined = undefined;

  constructor(
    readonly program: Program,
    readonly data: unknown,
    /** The values that count as not given. */
    readonly absent: readonly unknown[] | undefined,
  ) {
    this.run = program.run;
    this.copies = new Copies(this.run);
  }

  get stripper(): Stripper {
    this.knownStripper ??= new Stripper(this);
    return this.knownStripper;
  }

  /** Starts on another value, or on the same one with other answers. */
  restart(past: Past | undefined): void {
    this.past = past;
    this.keepLosers(false);
    this.filling = [];
    this.wrappedDepth = -1;
    this.trials = this.visitsInTrials = 0;
    this.hasLosers = false;
    this.knownStripper?.forget();
    if (this.run.questions) this.budget = undefined;
  }

  spend(steps: number): void {
    this.budget ??= new Budget(this.program, this.data);
    this.budget.spend(steps);
  }

  /** To be called before the rules are asked. They remember verdicts by place where a keyword is contextual, and values change here. */
  forgetVerdicts(): void {
    if (this.run.places) this.run.memo = undefined;
  }

  /** The verdict on a value as it will be once it is stripped. */
  passes(normalization: Normalization, value: unknown, depth: number): boolean {
    const judged = normalization.marksParts ? this.stripper.stripped(normalization, value, depth) : value;
    this.forgetVerdicts();
    return passesQuickly(normalization.verdict, judged, depth, this.run);
  }

  /** The same with no new question to asynchronous code, since the value may yet change. What is not known passes. */
  seemsToPass(normalization: Normalization, value: unknown, depth: number): boolean {
    const { questions } = this.run;
    return questions
      ? questions.withoutAsking(() => this.passes(normalization, value, depth))
      : this.passes(normalization, value, depth);
  }

  leavesAsItIs(normalization: Normalization, value: unknown, depth: number): boolean {
    return !mayChangeIfValid(normalization, value) && this.seemsToPass(normalization, value, depth);
  }

  copyOf<Container extends object>(container: Container): Container {
    return this.copies.copyOf(container);
  }

  defaultFor(part: Normalization, container: object | undefined, depth: number): unknown {
    return defaultFor(this, part, container, depth);
  }

  settledDefault(part: Normalization): { readonly value: unknown } | null {
    return settledDefault(this.program, part);
  }

  inGeneral(normalization: Normalization, value: unknown, depth: number): unknown {
    const { needsVerdict } = this;
    const result = finish(this.shape(normalization, value, depth));
    this.needsVerdict ||= needsVerdict;
    return result;
  }

  /** The result of `shape` if that takes no work of this walk, and otherwise `NEEDS_WORK`. */
  shapeAtOnce(normalization: Normalization, value: unknown, depth: number): unknown {
    if (this.leavesAsItIs(normalization, value, depth)) return value;
    // A choice would only be handed back, at the cost of stack.
    const isStraight = normalization.branchingSteps.length === 0 && this.canDelegate(normalization, depth);
    return isStraight ? changeValue(normalization, value, depth, this) : NEEDS_WORK;
  }

  /** Makes all changes to a value but the removals that come last. */
  shape(normalization: Normalization, value: unknown, depth: number): Work {
    return normalization.isContextual
      ? shapeInLooks(this, normalization, value, depth)
      : this.visit(normalization, value, depth, false);
  }

  /** Whether the straight walk, which knows nothing of places, pasts and wrappers, will do. */
  private canDelegate({ hasTransforms }: Normalization, depth: number): boolean {
    const { run, past } = this;
    if (run.places || run.questions || this.hasWrappers || depth > LAST_STRAIGHT_DEPTH) return false;
    return past === undefined || (!hasTransforms && past.isEmpty);
  }

  /** Whether defaults may have spoilt a value. */
  private isSpoilt(normalization: Normalization, given: unknown, value: unknown, depth: number): boolean {
    const maySpoil = normalization.hasDefaults && value !== given && !(typeOf(value) & normalization.straightTypes);
    const passes = maySpoil && this.seemsToPass(normalization, value, depth);
    this.needsVerdict = !passes;
    return maySpoil && !passes;
  }

  /** Leaves out the defaults that spoil a value, if it passes without any. `before` is the past of the given value. */
  *withHarmlessDefaults(
    normalization: Normalization,
    given: unknown,
    value: unknown,
    depth: number,
    before: Past | undefined,
  ): Work {
    const { past, hasLosers } = this;
    const gentle = normalization.with({ defaults: false, createObjects: false });
    this.past = before;
    this.trials++;
    let bare = this.shapeAtOnce(gentle, given, depth);
    if (bare === NEEDS_WORK) bare = yield this.shape(gentle, given, depth);
    this.trials--;
    const passes = this.passes(normalization, bare, depth);
    Object.assign(this, { hasLosers, needsVerdict: true, past: passes && past ? past.with(this.past as Past) : past });
    return passes ? withHarmlessChanges(this, normalization, bare, value, depth, 'additions') : value;
  }

  /** Has each choice that fails keep the work of its likeliest branch, or stops that. */
  keepLosers(keeps: boolean): void {
    this.ranking = keeps ? new ErrorPass(this.program, this.data) : undefined;
    this.tried = undefined;
  }

  /** What depends on a contextual keyword is done in a `look`, and all else before. */
  *visit(normalization: Normalization, given: unknown, depth: number, isLook: boolean): Work {
    const { past } = this;
    const outcomes = this.outcomesOf(normalization, depth);
    const known = outcomes?.get(given);
    if (known && known.before === past) {
      this.past = known.after;
      return known.value;
    }
    this.spend(COST);
    let value = convert(this, normalization, given, depth, isLook);
    if (value === WAITS) {
      this.past = past;
      return given;
    }
    // Nothing was done to a value whose transform has waited.
    if (isLook && this.past?.length !== past?.length) return yield this.shape(normalization, value, depth);
    if (typeof value === 'object' && value !== null) {
      if (this.canDelegate(normalization, depth) && canWalk(normalization, value, depth, this.run))
        value = normalizeParts(normalization, value as never, depth, this);
      else if (hasParts(value)) value = yield visitParts(this, normalization, value, depth, isLook);
    }
    if (normalization.isContextual && !isLook) return value;
    if (normalization.branchingSteps.length > 0) {
      const branching = new Branching(this, normalization, depth, value);
      this.trials++;
      for (let work = branching.next(); work; work = branching.next()) branching.value = yield work;
      this.trials--;
      value = branching.value;
    }
    if (normalization.unevaluatedSteps.length > 0) value = yield visitUnevaluated(this, normalization, value, depth);
    if (!isLook && this.isSpoilt(normalization, given, value, depth))
      value = yield this.withHarmlessDefaults(normalization, given, value, depth, past);
    // Equal scalars stand at many places, and each needs an array of its own.
    if (typeof value !== 'object' || typeof given === 'object')
      outcomes?.set(given, { value, before: past, after: this.past });
    return value;
  }

  private outcomesOf(normalization: Normalization, depth: number): Map<unknown, Outcome> | undefined {
    if (this.trials === 0 || ++this.visitsInTrials < VISITS_BEFORE_MEMO) return undefined;
    if (normalization.isContextual || depth === this.wrappedDepth) return undefined;
    this.tried ??= new Map();
    return entryOf(this.tried, normalization, () => new Map());
  }
}
