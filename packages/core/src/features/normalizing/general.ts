// The walk that takes any schema and any data. At each value it converts, goes through the parts, fills in defaults, and
// then applies the choices and conditions.

import type { Program } from '../../kernel/engine/program';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { Key } from '../../kernel/schema/steps';
import { equal } from '../../kernel/values/equality';
import { type JsonObject, typeOf } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { hasMember } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';
import { FaultCollector } from '../errors/collector';
import { Budget } from '../walking/budget';
import { unknownKeys } from '../walking/in-force';
import { enterPart } from '../walking/verdicts';
import { applyBranches } from './branches';
import { convert, WAITS } from './convert';
import { Copies, Draft, hasParts, keysOf } from './copies';
import { defaultFor, settledDefault } from './defaults';
import type { Normalization } from './normalization';
import { NormalizedPart, removes } from './normalized-parts';
import { type Caller, canWalk, changeValue, LAST_STRAIGHT_DEPTH, mayChangeIfValid, normalizeParts } from './straight';
import { Stripper } from './strip';
import { withHarmlessChanges } from './take-back';
import type { Past } from './transforms';
import { finish, type Work } from './work';

/** Normalising a value in general costs about as much as this many visits. */
const COST = 3;
/** Contextual keywords get this many looks at data that still fails and still changes. */
const MOST_LOOKS = 16;

interface Outcome {
  readonly value: unknown;
  readonly before: Past | undefined;
  readonly after: Past | undefined;
}

export class GeneralWalk implements Caller {
  readonly run: Run;
  readonly ownsData = false;
  /** After `shape`: false if its result is known to pass. */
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
  ranking: FaultCollector | undefined = undefined;
  /** How many walks are open whose result may be dropped. */
  trials = 0;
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
  restart(past: Past | undefined, ranking?: FaultCollector): void {
    this.past = past;
    this.ranking = ranking;
    this.filling = [];
    this.wrappedDepth = -1;
    this.trials = 0;
    this.hasLosers = false;
    this.tried = undefined;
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
    const result = finish(this.shapeInGeneral(normalization, value, depth));
    this.needsVerdict ||= needsVerdict;
    return result;
  }

  /** Makes all changes to a value but the removals that come last. */
  *shape(normalization: Normalization, value: unknown, depth: number): Work {
    this.needsVerdict = false;
    if (this.leavesAsItIs(normalization, value, depth)) return value;
    // A choice would only be handed back, at the cost of stack.
    return normalization.branchingSteps.length === 0 && this.canDelegate(normalization, depth)
      ? changeValue(normalization, value, depth, this)
      : yield this.shapeInGeneral(normalization, value, depth);
  }

  /** Whether the straight walk, which knows nothing of places, pasts and wrappers, will do. */
  private canDelegate({ hasTransforms }: Normalization, depth: number): boolean {
    const { run, past } = this;
    if (run.places || run.questions || this.hasWrappers || depth > LAST_STRAIGHT_DEPTH) return false;
    return past === undefined || (!hasTransforms && past.isEmpty);
  }

  private *shapeInGeneral(normalization: Normalization, given: unknown, depth: number): Work {
    const before = this.past;
    const outcomes = this.outcomesOf(normalization, depth);
    const known = outcomes?.get(given);
    if (known && known.before === before) {
      this.past = known.after;
      this.needsVerdict = true;
      return known.value;
    }
    let value = yield* this.visit(normalization, given, depth, false);
    if (normalization.isContextual) value = yield* this.lookAround(normalization, value, depth);
    const maySpoil = normalization.hasDefaults && value !== given && !(typeOf(value) & normalization.straightTypes);
    const passes = maySpoil && this.seemsToPass(normalization, value, depth);
    if (maySpoil && !passes) value = yield* this.withHarmlessDefaults(normalization, given, value, depth, before);
    this.needsVerdict = !passes;
    // Equal scalars stand at many places, and each needs an array of its own.
    if (typeof value !== 'object' || typeof given === 'object')
      outcomes?.set(given, { value, before, after: this.past });
    return value;
  }

  private outcomesOf(normalization: Normalization, depth: number): Map<unknown, Outcome> | undefined {
    if (this.trials === 0 || normalization.isContextual || depth === this.wrappedDepth) return undefined;
    this.tried ??= new Map();
    return entryOf(this.tried, normalization, () => new Map());
  }

  /** Leaves out the defaults that spoil a value, if it passes without any. */
  private *withHarmlessDefaults(
    normalization: Normalization,
    given: unknown,
    value: unknown,
    depth: number,
    before: Past | undefined,
  ): Work {
    const { past, hasLosers } = this;
    this.past = before;
    this.trials++;
    const bare = yield this.shape(normalization.with({ defaults: false, createObjects: false }), given, depth);
    this.trials--;
    this.hasLosers = hasLosers;
    const passes = this.passes(normalization, bare, depth);
    this.past = passes && past ? past.with(this.past as Past) : past;
    return passes ? withHarmlessChanges(this, normalization, bare, value, depth, 'additions') : value;
  }

  /**
   * Does what has waited for a contextual keyword. In each look the keywords see the data as the look before has left it,
   * so the order of keys makes no difference.
   */
  private *lookAround(normalization: Normalization, given: unknown, depth: number): Work {
    let value = given;
    for (const earlier: unknown[] = []; earlier.push(value) <= MOST_LOOKS; ) {
      value = yield* this.visit(normalization, value, depth, true);
      if (this.seemsToPass(normalization, value, depth)) return value;
      if (earlier.some((other) => Object.is(other, value) || equal(other, value, depth, this.run))) break;
    }
    if (!this.hasLosers || this.ranking) return value;
    // Choices that look at each other may pass only if they all change.
    const { past, tried } = this;
    Object.assign(this, { ranking: this.newRanking(), tried: undefined });
    const together = yield* this.visit(normalization, value, depth, true);
    Object.assign(this, { ranking: undefined, tried });
    if (this.passes(normalization, together, depth)) return together;
    this.past = past;
    return value;
  }

  newRanking(): FaultCollector {
    return new FaultCollector(this.program, this.data);
  }

  /** What depends on a contextual keyword is done in a `look`, and all else before. */
  private *visit(normalization: Normalization, given: unknown, depth: number, isLook: boolean): Work {
    this.spend(COST);
    const { past } = this;
    let value = convert(this, normalization, given, depth, isLook);
    if (value === WAITS) {
      this.past = past;
      return given;
    }
    // Nothing was done to a value whose transform has waited.
    if (isLook && this.past?.length !== past?.length) return yield this.shapeInGeneral(normalization, value, depth);
    if (hasParts(value)) {
      value =
        this.canDelegate(normalization, depth) && canWalk(normalization, value, depth, this.run)
          ? normalizeParts(normalization, value as never, depth, this)
          : yield* this.visitParts(normalization, value, depth, isLook);
    }
    if (normalization.isContextual && !isLook) return value;
    if (normalization.branchingSteps.length > 0) value = yield* applyBranches(this, normalization, value, depth);
    for (const step of normalization.unevaluatedSteps)
      if (step.on & typeOf(value) && hasParts(value))
        value = yield* this.visitUnevaluated(normalization, step, value, depth);
    return value;
  }

  private *visitParts({ parts }: Normalization, container: JsonObject, depth: number, isLook: boolean): Work {
    const draft = new Draft(this.copies, container);
    const partAt = (key: Key) => (typeof key === 'number' ? parts.item(key) : parts.member(key));
    yield* this.changeParts(draft, keysOf(container), partAt, depth, (part, value) => {
      if (part.isContextual) return this.visit(part, value, depth + 1, isLook);
      return isLook ? undefined : this.shape(part, value, depth + 1);
    });
    const missing: Key[] = [];
    if (Array.isArray(container))
      for (let index = container.length; index < parts.tupleLength; index++) missing.push(index);
    else for (const { name } of parts.defaults) if (!hasMember(container, name, this.run)) missing.push(name);
    const { past } = this;
    const pasts: [Key, Past][] = [];
    for (const key of missing) {
      const part = partAt(key).normalization;
      enterPart(this.run, container, key, depth);
      this.past = past?.ofPart(key).afresh();
      const isDue = part !== undefined && (isLook || !part.isContextual);
      const value = isDue ? this.defaultFor(part, container, depth + 1) : undefined;
      if (value === undefined && typeof key === 'number') break;
      draft.set(key, undefined, value);
      if (value !== undefined && this.past) pasts.push([key, this.past]);
    }
    this.past = past?.withParts(pasts);
    return draft.value;
  }

  private *visitUnevaluated(
    owner: Normalization,
    step: StepOf<'unevaluated'>,
    container: JsonObject,
    depth: number,
  ): Work {
    const part = new NormalizedPart(owner, [step.schema], step.of === 'members' && removes(owner, step.schema));
    const draft = new Draft(this.copies, container);
    this.forgetVerdicts();
    const keys = unknownKeys(step, container, depth);
    yield* this.changeParts(
      draft,
      keys,
      () => part,
      depth,
      (each, value) => this.shape(each, value, depth + 1),
    );
    return draft.value;
  }

  private *changeParts(
    draft: Draft,
    keys: Iterable<Key>,
    partAt: (key: Key) => NormalizedPart,
    depth: number,
    workOn: (part: Normalization, value: unknown) => Work | undefined,
  ): Work<void> {
    const { run, past, wrappedDepth } = this;
    if (depth > run.maxDepth) run.tooDeep();
    if (this.copies.lineageOf(draft.given).isWrapper) this.wrappedDepth = depth + 1;
    const pasts: [Key, Past][] = [];
    for (const key of keys) {
      const [{ normalization, isRemoved }, value] = [partAt(key), draft.given[key]];
      if (isRemoved) draft.remove(key);
      const work = isRemoved || !normalization ? undefined : workOn(normalization, value);
      if (!work) continue;
      enterPart(run, draft.given, key, depth);
      const before = past?.ofPart(key);
      this.past = before;
      draft.set(key, value, yield work);
      if (this.past !== before) pasts.push([key, this.past as Past]);
    }
    this.past = past?.withParts(pasts);
    this.wrappedDepth = wrappedDepth;
  }
}
