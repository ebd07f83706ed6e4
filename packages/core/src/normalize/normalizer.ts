import { isInForce } from '../evaluate/applications';
import { Budget } from '../evaluate/budget';
import { branchesForTag, fitOf, matchingBranches, stepsInForce, strayKeys } from '../evaluate/choices';
import { type JsonObject, typeOf } from '../json/types';
import { closureOf, planForMember, plansForKey, stepsOf } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import { reaches } from '../plan/reaches';
import type { Program } from '../program';
import { hasMember, memberNames } from '../runtime/equality';
import { coerce } from './coerce';
import { isRecord, withMembers } from './copy';
import { lossOf } from './loss';
import type { NormalizeOptions } from './normalize';
import type { Task } from './task';

type Steps = readonly PlannedStep[];

/** Where a value stands. The item of an array that was made from it is not wrapped again, or recursion would not end. */
interface Place {
  readonly depth: number;
  readonly isWrapped: boolean;
}

/** Normalising a value costs about as much as this many visits. */
const COST = 3;

const isBranching = ({ kind }: PlannedStep) =>
  kind === 'any' || kind === 'one' || kind === 'conditional' || kind === 'dependent';

/** Works by copy on write: a value that needs no change is returned as it is, and none is ever changed. */
export class Normalizer {
  /** Whether a branch failed in a choice that the value did not pass as it was. Only then does `keepsLosers` matter. */
  hasLosers = false;
  private readonly budget: Budget;
  /** What each branch has made of each value. Nested choices would otherwise take exponential time. */
  private readonly tried = new Map<Plan, Map<unknown, unknown>>();
  /** The defaults that are being filled in. One that turns up inside itself is left out, so that recursion ends. */
  private readonly filling = new Set<PlannedStep>();
  /** The default that an array or an object came from. */
  private readonly origins = new Map<unknown, PlannedStep>();
  /** The arrays that were made from single values. */
  private readonly wrappers = new Set<unknown>();

  constructor(
    private readonly program: Program,
    private readonly options: NormalizeOptions,
    data: unknown,
    private readonly keepsLosers: boolean,
  ) {
    this.budget = new Budget(program.limits.maxSteps, data);
  }

  /** The root value, or its default if there is none. */
  root(data: unknown): Task {
    const [plans, place] = [[this.program.root], { depth: 0, isWrapped: false }];
    return data === undefined && this.options.defaults
      ? this.defaultOf(plans, place)
      : this.normalize(plans, data, place);
  }

  /** Whether there is nothing to do, which is so for most values. */
  isSettled(plans: readonly Plan[], value: unknown, depth: number): boolean {
    const isContainer = typeof value === 'object' && value !== null;
    if (isContainer ? this.options.defaults && plans.some((plan) => reaches(plan, 'default')) : value === undefined)
      return false;
    if (!isContainer && !this.options.coerce) return true;
    for (const plan of plans) if (!this.program.passes(plan, value, depth)) return false;
    return true;
  }

  private normalize(plans: readonly Plan[], input: unknown, place: Place): Task {
    const origin = this.origins.get(input);
    return origin && !this.filling.has(origin)
      ? this.fill(origin, plans, input, place)
      : this.rework(plans, input, place);
  }

  /** Normalises a value that came from a default, the first time or in a later branch. */
  private *fill(origin: PlannedStep, plans: readonly Plan[], input: unknown, place: Place): Task {
    this.filling.add(origin);
    const value = yield this.rework(plans, input, place);
    this.filling.delete(origin);
    if (typeof value === 'object' && value !== null) this.origins.set(value, origin);
    return value;
  }

  private *rework(plans: readonly Plan[], input: unknown, place: Place): Task {
    if (place.depth > this.program.run.maxDepth) this.program.run.tooDeep();
    this.budget.spend(COST);
    const steps = stepsOf(plans);
    let value = this.options.coerce
      ? coerce(this.program.lowering, steps, input, this.options.coerce === 'array' && !place.isWrapped)
      : input;
    if (value !== input && Array.isArray(value)) this.wrappers.add(value);
    if (isRecord(value)) value = yield this.members(steps, value, this.inside(value, place));
    else if (Array.isArray(value)) value = yield this.items(steps, value, this.inside(value, place));
    if (steps.some(isBranching)) value = yield this.branches(steps, value, place);
    return steps.some(({ kind }) => kind === 'unevaluated') ? yield this.unevaluated(plans, value, place) : value;
  }

  private inside(container: unknown, { depth }: Place): Place {
    return { depth: depth + 1, isWrapped: this.wrappers.has(container) };
  }

  private *members(steps: Steps, object: JsonObject, place: Place): Task {
    const changes = new Map<string, unknown>();
    for (const name of memberNames(object)) {
      this.budget.spend(steps.length >> 4);
      const plans = plansForKey(steps, name);
      const isAdditional = steps.some(
        (step) => step.kind === 'otherMembers' && this.removes(planForMember(step, name)),
      );
      if (isAdditional || this.strips(plans, object[name], place)) changes.set(name, undefined);
      else if (!this.isSettled(plans, object[name], place.depth)) {
        const value = yield this.normalize(plans, object[name], place);
        if (value !== object[name]) changes.set(name, value);
      }
    }
    for (const step of this.options.defaults ? steps : []) {
      if (step.kind !== 'namedMembers') continue;
      for (const [name, plan] of step.schemas) {
        if (!reaches(plan, 'default') || hasMember(object, name) || changes.has(name)) continue;
        const value = yield this.defaultOf(plansForKey(steps, name), place);
        if (value !== undefined) changes.set(name, value);
      }
    }
    return withMembers(object, changes);
  }

  private *items(steps: Steps, items: readonly unknown[], place: Place): Task {
    const result: unknown[] = [];
    for (const item of items) {
      const plans = plansForKey(steps, result.length);
      result.push(this.isSettled(plans, item, place.depth) ? item : yield this.normalize(plans, item, place));
    }
    while (
      this.options.defaults &&
      steps.some((step) => step.kind === 'positions' && step.schemas.length > result.length)
    ) {
      const value = yield this.defaultOf(plansForKey(steps, result.length), place);
      if (value === undefined) break;
      result.push(value);
    }
    return this.inPlaceOf(items, result);
  }

  private inPlaceOf(items: readonly unknown[], result: unknown[]): readonly unknown[] {
    if (result.length === items.length && result.every((item, index) => item === items[index])) return items;
    if (this.wrappers.has(items)) this.wrappers.add(result);
    return result;
  }

  /** A default that would not pass is left out: `null` is often written for "none". */
  private *defaultOf(plans: readonly Plan[], place: Place): Task {
    const step = stepsOf(plans).find((candidate) => candidate.kind === 'default');
    if (!step || this.filling.has(step)) return undefined;
    const value = yield this.fill(step, plans, step.value, place);
    return plans.every((plan) => this.program.passes(plan, value, place.depth)) ? value : undefined;
  }

  private strips(plans: readonly Plan[], value: unknown, { depth }: Place): boolean {
    return (
      !!this.options.strip && stepsInForce(this.program, plans, value, depth).some(({ kind }) => kind === 'wrongMode')
    );
  }

  private removes(plan: Plan | undefined): boolean {
    return !!this.options.removeAdditional && !!plan && this.program.lowering.edgeTo(plan).rule.types === 0;
  }

  /** What the winning branch makes of the value. A branch that takes it as it is wins over one that must change it. */
  private *choose(step: StepOf<'any' | 'one'>, value: unknown, place: Place): Task {
    const { program } = this;
    const passing = matchingBranches(program, step, value, place.depth).map((index) => step.schemas[index] as Plan);
    let best = value;
    let leastLoss = Infinity;
    let bestFit = this.keepsLosers && passing.length === 0 ? -1 : Infinity;
    for (const branch of passing.length > 0 ? passing : branchesForTag(program, step, value)) {
      const result = yield this.attempt(branch, value, place);
      if (!program.passes(branch, result, place.depth)) {
        this.hasLosers ||= passing.length === 0;
        const fit = leastLoss === Infinity ? fitOf(program, branch, result) : -1;
        if (fit > bestFit) [best, bestFit] = [result, fit];
      } else if (step.kind === 'any' || matchingBranches(program, step, result, place.depth, 2).length === 1) {
        const loss = passing.length > 0 ? 0 : lossOf(value, result);
        if (loss === 0) return result;
        if (loss < leastLoss) [best, leastLoss] = [result, loss];
      }
    }
    return best;
  }

  private *attempt(branch: Plan, value: unknown, place: Place): Task {
    // Inside a default or a new array, the result depends on more than the branch and the value.
    if (this.filling.size > 0 || place.isWrapped) return yield this.normalize([branch], value, place);
    const results = this.tried.get(branch) ?? new Map<unknown, unknown>();
    this.tried.set(branch, results);
    if (!results.has(value)) results.set(value, yield this.normalize([branch], value, place));
    return results.get(value);
  }

  /** Applies choices and conditions. Each condition picks one outcome, and is asked again until it has, as defaults come in. */
  private *branches(steps: Steps, input: unknown, place: Place): Task {
    const decided = new Set<unknown>();
    let value = input;
    for (let count = -1; count < decided.size; ) {
      count = decided.size;
      for (const step of steps) {
        const question = step.kind === 'conditional' ? step.condition : step;
        if (decided.has(question)) continue;
        if (step.kind === 'any' || step.kind === 'one') {
          decided.add(question);
          value = yield this.choose(step, value, place);
        } else if (
          (step.kind === 'conditional' || step.kind === 'dependent') &&
          isInForce(this.program, step, value, place.depth)
        ) {
          decided.add(question);
          value = yield this.attempt(step.schema, value, place);
        }
      }
      this.budget.spend(steps.length >> 4);
    }
    return value;
  }

  private *unevaluated(plans: readonly Plan[], input: unknown, place: Place): Task {
    let value = input;
    for (const plan of [...closureOf(plans)].reverse()) {
      for (const step of plan.steps) {
        if (step.kind !== 'unevaluated' || !(step.on & typeOf(value))) continue;
        const parts = value as JsonObject;
        const changes = new Map<string, unknown>();
        for (const key of strayKeys(this.program, plan, step, parts, place.depth)) {
          const isRemoved =
            step.of === 'members' && (this.removes(step.schema) || this.strips([step.schema], parts[key], place));
          const part = isRemoved
            ? undefined
            : yield this.normalize([step.schema], parts[key], this.inside(value, place));
          if (part !== parts[key]) changes.set(String(key), part);
        }
        value = Array.isArray(value)
          ? this.inPlaceOf(value, Object.assign([...value], Object.fromEntries(changes)))
          : withMembers(parts, changes);
      }
    }
    return value;
  }
}
