import { isInForce, unevaluatedKeys } from '../evaluate/applications';
import { Budget } from '../evaluate/budget';
import { isObject, type JsonObject } from '../json/types';
import { closureOf, planForMember, plansForKey } from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import type { Program } from '../program';
import { hasMember, memberNames } from '../runtime/equality';
import { coerce } from './coerce';
import { withMembers } from './copy';

export interface NormalizeOptions {
  /** Fill in missing members, and missing items at the end of a tuple. */
  defaults?: boolean;
  /** Turn scalars into the type that is asked for; `'array'` also puts a single value into an array. */
  coerce?: boolean | 'array';
  /** Remove the members that a closed object does not allow; `'all'` removes every member that no schema lists. */
  removeAdditional?: boolean | 'all';
  /** Remove the members that the validator's `mode` would reject. */
  strip?: boolean;
}

/** Works by copy on write: a value that needs no change is returned as it is, and none is ever changed. */
export class Normalizer {
  private readonly budget: Budget;
  private readonly stepsByPlan = new Map<Plan, readonly PlannedStep[]>();
  /** What each branch has made of each value. Nested choices would otherwise take exponential time. */
  private readonly tried = new Map<Plan, Map<unknown, unknown>>();
  /** The defaults that are being filled in. One that turns up inside itself is left out, so that recursion ends. */
  private readonly filling = new Set<PlannedStep>();
  /** The depth of the array that was just made from a single value, while its item is normalised. */
  private wrappedAt = -2;

  constructor(
    private readonly program: Program,
    private readonly options: NormalizeOptions,
    data: unknown,
  ) {
    this.budget = new Budget(program.settings.limits.maxSteps, data);
  }

  /** The root value, or its default if there is none. */
  root(data: unknown): unknown {
    const plans = [this.program.root];
    return data === undefined && this.options.defaults ? this.defaultOf(plans, 0) : this.normalize(plans, data, 0);
  }

  private stepsOf(plans: readonly Plan[]): readonly PlannedStep[] {
    const only = plans.length === 1 ? plans[0] : undefined;
    const steps = (only && this.stepsByPlan.get(only)) ?? [...closureOf(plans)].flatMap((plan) => plan.steps);
    if (only) this.stepsByPlan.set(only, steps);
    return steps;
  }

  private normalize(plans: readonly Plan[], input: unknown, depth: number): unknown {
    if (plans.length === 0) return input;
    if (depth > this.program.run.maxDepth) this.program.run.tooDeep();
    this.budget.spend();
    const steps = this.stepsOf(plans);
    // The item of an array that was just made is not wrapped again, or a recursive schema would never stop.
    const makesArrays = this.options.coerce === 'array' && this.wrappedAt !== depth - 1;
    let value = this.options.coerce ? coerce(steps, input, makesArrays) : input;
    if (isObject(value)) value = this.members(steps, value, depth + 1);
    else if (Array.isArray(value)) value = this.items(steps, value, depth + 1, value !== input);
    for (const step of steps) {
      if (step.kind === 'any' || step.kind === 'one') value = this.choose(step, value, depth);
      else if (step.kind === 'conditional' || step.kind === 'dependent') value = this.follow(step, value, depth);
    }
    return steps.some(({ kind }) => kind === 'unevaluated') ? this.unevaluated(plans, value, depth) : value;
  }

  private members(steps: readonly PlannedStep[], object: JsonObject, depth: number): JsonObject {
    const changes = new Map<string, unknown>();
    for (const name of memberNames(object)) {
      const plans = plansForKey(steps, name);
      const isAdditional = steps.some(
        (step) => step.kind === 'otherMembers' && this.removes(planForMember(step, name)),
      );
      const isStripped = this.options.strip && this.isWrongMode(plans);
      const value = isAdditional || isStripped ? undefined : this.normalize(plans, object[name], depth);
      if (value !== object[name]) changes.set(name, value);
    }
    if (this.options.defaults) this.addDefaults(steps, object, depth, changes);
    return withMembers(object, changes);
  }

  private addDefaults(
    steps: readonly PlannedStep[],
    object: JsonObject,
    depth: number,
    changes: Map<string, unknown>,
  ): void {
    for (const step of steps) {
      if (step.kind !== 'namedMembers') continue;
      for (const [name, plan] of step.schemas) {
        if (!this.stepsOf([plan]).some(isDefault) || hasMember(object, name) || changes.has(name)) continue;
        const value = this.defaultOf(plansForKey(steps, name), depth);
        if (value !== undefined) changes.set(name, value);
      }
    }
  }

  private items(
    steps: readonly PlannedStep[],
    items: readonly unknown[],
    depth: number,
    isWrapped: boolean,
  ): readonly unknown[] {
    const outer = this.wrappedAt;
    if (isWrapped) this.wrappedAt = depth - 1;
    const result = [];
    for (let index = 0; index < items.length; index++)
      result.push(this.normalize(plansForKey(steps, index), items[index], depth));
    this.wrappedAt = outer;
    while (
      this.options.defaults &&
      steps.some((step) => step.kind === 'positions' && step.schemas.length > result.length)
    ) {
      const value = this.defaultOf(plansForKey(steps, result.length), depth);
      if (value === undefined) break;
      result.push(value);
    }
    return result.length === items.length && result.every((item, index) => item === items[index]) ? items : result;
  }

  private defaultOf(plans: readonly Plan[], depth: number): unknown {
    const step = this.stepsOf(plans).find(isDefault);
    if (!step || this.filling.has(step) || this.isWrongMode(plans)) return undefined;
    this.filling.add(step);
    const value = this.normalize(plans, step.value, depth);
    this.filling.delete(step);
    return value;
  }

  private isWrongMode(plans: readonly Plan[]): boolean {
    return this.stepsOf(plans).some(({ kind }) => kind === 'wrongMode');
  }

  private removes(plan: Plan | undefined): boolean {
    return !!this.options.removeAdditional && !!plan && this.program.lowering.edgeTo(plan).rule.types === 0;
  }

  /** What the winning branch makes of the value. A branch that takes it as it is wins over one that must change it. */
  private choose(step: StepOf<'any' | 'one'>, value: unknown, depth: number): unknown {
    const { program } = this;
    const passing = step.schemas.filter((branch) => program.passes(branch, value, depth));
    let best = value;
    let fewestLost = Infinity;
    for (const branch of passing.length > 0 ? passing : step.schemas) {
      const result = this.attempt(branch, value, depth);
      if (!program.passes(branch, result, depth)) continue;
      if (step.kind === 'one' && step.schemas.some((other) => other !== branch && program.passes(other, result, depth)))
        continue;
      const lost = passing.length > 0 ? 0 : lossOf(value, result);
      if (lost === 0) return result;
      if (lost < fewestLost) [best, fewestLost] = [result, lost];
    }
    return best;
  }

  private attempt(branch: Plan, value: unknown, depth: number): unknown {
    // Inside a default or a new array, the result depends on more than the branch and the value.
    if (this.filling.size > 0 || this.wrappedAt >= 0) return this.normalize([branch], value, depth);
    const results = this.tried.get(branch) ?? new Map<unknown, unknown>();
    this.tried.set(branch, results);
    if (!results.has(value)) results.set(value, this.normalize([branch], value, depth));
    return results.get(value);
  }

  /** Applies a conditional subschema, unless that changes the very thing that its condition tests. */
  private follow(step: StepOf<'conditional' | 'dependent'>, value: unknown, depth: number): unknown {
    if (!isInForce(this.program, step, value, depth)) return value;
    const result = this.attempt(step.schema, value, depth);
    return result === value || isInForce(this.program, step, result, depth) ? result : value;
  }

  private unevaluated(plans: readonly Plan[], input: unknown, depth: number): unknown {
    let value = input;
    for (const plan of [...closureOf(plans)].reverse()) {
      for (const step of plan.steps) {
        if (step.kind !== 'unevaluated') continue;
        const parts = value as JsonObject;
        const changes = new Map<string, unknown>();
        for (const key of unevaluatedKeys(this.program, plan, step, value, depth)) {
          const isRemoved = step.of === 'members' && this.removes(step.schema);
          const part = isRemoved ? undefined : this.normalize([step.schema], parts[key], depth + 1);
          if (part !== parts[key]) changes.set(String(key), part);
        }
        if (changes.size === 0) continue;
        value = Array.isArray(value)
          ? Object.assign([...value], Object.fromEntries(changes))
          : withMembers(parts, changes);
      }
    }
    return value;
  }
}

function isDefault(step: PlannedStep): step is StepOf<'default'> {
  return step.kind === 'default';
}

/** How far a result is from the value: the members that it lost, or half of one for being put in an array. */
function lossOf(value: unknown, result: unknown): number {
  if (Array.isArray(result) && !Array.isArray(value)) return 0.5;
  return isObject(value) && isObject(result) ? memberNames(value).filter((name) => !hasMember(result, name)).length : 0;
}
