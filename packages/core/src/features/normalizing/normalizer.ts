import type { Program } from '../../kernel/engine/program';
import { typesOfKeyword } from '../../kernel/kinds/children';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { Key } from '../../kernel/schema/steps';
import { type JsonObject, typeOf } from '../../kernel/values/json';
import type { Run } from '../../kernel/values/run';
import type { FaultCollector } from '../errors/collector';
import { Budget } from '../walking/budget';
import { deepCopy, natureOf, shallowCopy } from '../walking/copy';
import { stepsInForce, unknownKeys } from '../walking/in-force';
import { enterPart } from '../walking/verdicts';
import { Branches } from './branches';
import { harmlessChanges, writeBack } from './changes';
import { Defaults } from './defaults';
import { normalizeMember, normalizeParts, normalizeValue } from './evaluate';
import type { Normalization } from './normalization';
import { NO_CHANGES, type NormalizeJob } from './normalize-job';
import { NormalizedPart, removes } from './normalized-parts';
import { prune } from './prune';
import { LEVELS_PER_STAGE, Stage } from './stages';
import { applyTransform } from './transform';

/** Normalising a value in general costs about as much as this many visits. */
const COST = 3;

/**
 * One call of `normalize`, and its general walk. That works by copy on write, so that a branch that loses is simply dropped
 * and changes that spoil a value can be taken back.
 */
export class Normalizer implements NormalizeJob {
  readonly run: Run;
  needsVerdict = false;
  private budget: Budget | undefined = undefined;
  private defaults: Defaults | undefined = undefined;
  private branches: Branches | undefined = undefined;
  wrappers: Set<unknown> | undefined = undefined;
  wrappedDepth = -1;
  lastDepth: number;
  private nesting = 0;
  private stage: Stage | undefined = undefined;

  constructor(
    private readonly program: Program,
    private readonly data: unknown,
    readonly isInPlace: boolean,
    private readonly collector?: FaultCollector,
  ) {
    this.run = program.run;
    this.lastDepth = Math.min(LEVELS_PER_STAGE, this.run.maxDepth);
  }

  get hasLosers(): boolean {
    return this.branches?.hasLosers === true;
  }

  /** Normalises a value from its top. */
  normalize(root: Normalization, value: unknown, isOwned: boolean): unknown {
    try {
      // If the data turns out to be deep, the work starts again. A transform must not meet its own result then.
      if (!root.hasTransforms) return normalizeValue(root, value, 0, isOwned, this);
    } catch (thrown) {
      if (!(thrown instanceof Stage)) throw thrown;
    }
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
      Object.assign(this, { stage, lastDepth, wrappedDepth, nesting: 0 });
      this.branches?.forget();
      return work();
    });
  }

  spend(steps: number): void {
    this.budget ??= new Budget(this.program, this.data);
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
    const copy = (Array.isArray(container) ? [...container] : shallowCopy(container)) as Container;
    // As JavaScript, what an instance inherits is part of it.
    if (this.run.inheritedValue && !this.isInPlace) Object.setPrototypeOf(copy, Object.getPrototypeOf(container));
    this.defaults?.noteCopy(container, copy);
    if (this.wrappers?.has(container)) this.wrappers.add(copy);
    return copy;
  }

  isStripped({ plans }: Normalization, value: unknown, depth: number): boolean {
    return stepsInForce(plans, value, depth).some(({ kind }) => kind === 'wrongMode');
  }

  inGeneral(normalization: Normalization, input: unknown, depth: number, isOwned: boolean): unknown {
    const { run, needsVerdict, wrappedDepth } = this;
    const { verdict, changes } = normalization;
    if (this.nesting > 2 * LEVELS_PER_STAGE) return this.generalInNextStage(normalization, input, depth);
    this.spend(COST);
    this.nesting++;
    // What no schema lists is known only when the branches are, so that is removed afterwards.
    const prunes = changes.removeAdditional === 'all';
    const own = prunes
      ? normalization.with({ ...changes, key: `${changes.key} before pruning`, removeAdditional: true })
      : normalization;

    let value = this.converted(normalization, input, depth);
    if (Array.isArray(value) && !Array.isArray(input) && value[0] === input) {
      this.wrappers ??= new Set();
      this.wrappers.add(value);
    }

    if (typeof value === 'object' && value !== null) value = normalizeParts(own, value as never, depth, false, this);
    if (own.branchingSteps.length > 0) {
      this.branches ??= new Branches(this, this.collector);
      value = this.branches.apply(own, value, depth);
    }
    for (const step of own.unevaluatedSteps)
      if (step.on & typeOf(value)) value = this.unevaluated(own, step, value as JsonObject, depth);
    this.wrappedDepth = wrappedDepth;
    this.nesting--;

    let isValid = passesQuickly(verdict, value, depth, run);
    if (!isValid && value !== input && changes !== NO_CHANGES) {
      // Transforms come before the checks, so they are never taken back.
      const given = normalization.hasTransforms
        ? normalizeValue(normalization.with(NO_CHANGES), input, depth, false, this)
        : input;
      isValid = passesQuickly(verdict, given, depth, run);
      if (isValid) value = harmlessChanges(given, value, verdict, depth, this);
    }
    if (prunes) value = prune(this, normalization, value, depth);
    this.needsVerdict = needsVerdict || !isValid;
    return isOwned && this.isInPlace ? writeBack(input, value) : value;
  }

  private generalInNextStage(normalization: Normalization, value: unknown, depth: number): unknown {
    return this.inNextStage(value, depth, () => this.inGeneral(normalization, value, depth, false));
  }

  /** The value after its transforms and its coercion. A transform that is for the new type has its turn after that. */
  private converted({ transforms, coercion }: Normalization, input: unknown, depth: number): unknown {
    let value = input;
    const waiting: StepOf<'transform'>[] = [];
    for (const step of transforms) {
      if (typesOfKeyword(step.definition, this.run) & typeOf(value))
        value = applyTransform(step, value, depth, this.run);
      else waiting.push(step);
    }
    const coerced = coercion ? coercion.apply(value, depth !== this.wrappedDepth) : value;
    return coerced === value
      ? value
      : waiting.reduce((result, step) => applyTransform(step, result, depth, this.run), coerced);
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
    if (this.wrappers?.has(container)) this.wrappedDepth = depth + 1;
    let target: Record<Key, unknown> | undefined;
    for (const key of unknownKeys(step, container, depth)) {
      const value = container[key];
      enterPart(this.program.run, container, key, depth);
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
