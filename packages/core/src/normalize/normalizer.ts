import { isInForce, unevaluatedKeys } from '../evaluate/applications';
import { Budget } from '../evaluate/budget';
import { isObject, type JsonObject, typeOf } from '../json/types';
import { closureOf, planForMember, plansForKey } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { Program } from '../program';
import { hasMember, memberNames } from '../runtime/equality';
import { coerce } from './coerce';
import { withMembers } from './copy';
import { isDefault, reachesDefault } from './defaults';
import type { Task } from './task';

export interface NormalizeOptions {
  /** Fill in missing members, and missing items at the end of a tuple. */
  defaults?: boolean;
  /** Turn scalars into the type that is asked for; `'array'` also puts a single value into an array, or takes it out of one. */
  coerce?: boolean | 'array';
  /** Remove the members that a closed object does not allow; `'all'` removes every member that no schema lists. */
  removeAdditional?: boolean | 'all';
  /** Remove the members that the validator's `mode` would reject. */
  strip?: boolean;
}

type Steps = readonly PlannedStep[];

/** Where a value stands. The item of an array that was made from it is not wrapped again, or recursion would not end. */
interface Place {
  readonly depth: number;
  readonly isWrapped: boolean;
}

/** Normalising a value costs about as much as this many visits. */
const COST = 3;

/** Works by copy on write: a value that needs no change is returned as it is, and none is ever changed. */
export class Normalizer {
  private readonly budget: Budget;
  /** What each branch has made of each value. Nested choices would otherwise take exponential time. */
  private readonly tried = new Map<Plan, Map<unknown, unknown>>();
  /** The defaults that are being filled in. One that turns up inside itself is left out, so that recursion ends. */
  private readonly filling = new Set<PlannedStep>();
  /** The arrays that were made from single values. */
  private readonly wrappers = new Set<unknown>();

  constructor(
    private readonly program: Program,
    private readonly options: NormalizeOptions,
    data: unknown,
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
    if (isContainer ? this.options.defaults && plans.some(reachesDefault) : value === undefined) return false;
    if (!isContainer && !this.options.coerce) return true;
    for (const plan of plans) if (!this.program.passes(plan, value, depth)) return false;
    return true;
  }

  private *normalize(plans: readonly Plan[], input: unknown, place: Place): Task {
    if (place.depth > this.program.run.maxDepth) this.program.run.tooDeep();
    this.budget.spend(COST);
    const steps = stepsOf(plans);
    let value = this.options.coerce ? coerce(steps, input, this.options.coerce === 'array' && !place.isWrapped) : input;
    if (value !== input && Array.isArray(value)) this.wrappers.add(value);
    if (isObject(value)) value = yield this.members(steps, value, this.inside(value, place));
    else if (Array.isArray(value)) value = yield this.items(steps, value, this.inside(value, place));
    for (const step of steps) {
      if (step.kind === 'any' || step.kind === 'one') value = yield this.choose(step, value, place);
      else if (step.kind === 'conditional' || step.kind === 'dependent') value = yield this.follow(step, value, place);
    }
    return steps.some(({ kind }) => kind === 'unevaluated') ? yield this.unevaluated(plans, value, place) : value;
  }

  private inside(container: unknown, { depth }: Place): Place {
    return { depth: depth + 1, isWrapped: this.wrappers.has(container) };
  }

  private *members(steps: Steps, object: JsonObject, place: Place): Task {
    const changes = new Map<string, unknown>();
    for (const name of memberNames(object)) {
      const plans = plansForKey(steps, name);
      const isAdditional = steps.some(
        (step) => step.kind === 'otherMembers' && this.removes(planForMember(step, name)),
      );
      if (isAdditional || (this.options.strip && isWrongMode(plans))) changes.set(name, undefined);
      else if (!this.isSettled(plans, object[name], place.depth)) {
        const value = yield this.normalize(plans, object[name], place);
        if (value !== object[name]) changes.set(name, value);
      }
    }
    for (const step of this.options.defaults ? steps : []) {
      if (step.kind !== 'namedMembers') continue;
      for (const [name, plan] of step.schemas) {
        if (!reachesDefault(plan) || hasMember(object, name) || changes.has(name)) continue;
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

  private *defaultOf(plans: readonly Plan[], place: Place): Task {
    const step = stepsOf(plans).find(isDefault);
    if (!step || this.filling.has(step) || isWrongMode(plans)) return undefined;
    this.filling.add(step);
    const value = yield this.normalize(plans, step.value, place);
    this.filling.delete(step);
    return value;
  }

  private removes(plan: Plan | undefined): boolean {
    return !!this.options.removeAdditional && !!plan && this.program.lowering.edgeTo(plan).rule.types === 0;
  }

  /** What the winning branch makes of the value. A branch that takes it as it is wins over one that must change it. */
  private *choose(step: StepOf<'any' | 'one'>, value: unknown, place: Place): Task {
    const passes = (branch: Plan, data: unknown) => this.program.passes(branch, data, place.depth);
    const passing = step.schemas.filter((branch) => passes(branch, value));
    let best = value;
    let leastLoss = Infinity;
    for (const branch of passing.length > 0 ? passing : step.schemas) {
      const result = yield this.attempt(branch, value, place);
      if (!passes(branch, result)) continue;
      if (step.kind === 'one' && step.schemas.some((other) => other !== branch && passes(other, result))) continue;
      const loss = passing.length > 0 ? 0 : lossOf(value, result);
      if (loss === 0) return result;
      if (loss < leastLoss) [best, leastLoss] = [result, loss];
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

  /** Applies a conditional subschema, unless that changes the very thing that its condition tests. */
  private *follow(step: StepOf<'conditional' | 'dependent'>, value: unknown, place: Place): Task {
    if (!isInForce(this.program, step, value, place.depth)) return value;
    const result = yield this.attempt(step.schema, value, place);
    return result === value || isInForce(this.program, step, result, place.depth) ? result : value;
  }

  private *unevaluated(plans: readonly Plan[], input: unknown, place: Place): Task {
    let value = input;
    for (const plan of [...closureOf(plans)].reverse()) {
      for (const step of plan.steps) {
        if (step.kind !== 'unevaluated' || !(step.on & typeOf(value))) continue;
        const parts = value as JsonObject;
        const changes = new Map<string, unknown>();
        for (const key of unevaluatedKeys(this.program, plan, step, parts, place.depth)) {
          const isRemoved = step.of === 'members' && this.removes(step.schema);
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

function stepsOf(plans: readonly Plan[]): Steps {
  return plans.length === 1 ? (plans[0] as Plan).mergedSteps : [...closureOf(plans)].flatMap((plan) => plan.steps);
}

function isWrongMode(plans: readonly Plan[]): boolean {
  return stepsOf(plans).some(({ kind }) => kind === 'wrongMode');
}

/** How far a result is from the value: the members that it lost, or half of one for being put in an array. */
function lossOf(value: unknown, result: unknown): number {
  if (Array.isArray(result) && !Array.isArray(value)) return 0.5;
  return isObject(value) && isObject(result) ? memberNames(value).filter((name) => !hasMember(result, name)).length : 0;
}
