import { asLimitError } from '../base/exceptions';
import { typeOf } from '../base/json';
import type { Limits } from '../base/limits';
import { planInMode } from '../plan/mode/variants';
import type { Plan, PlannedChoice, StepOf } from '../plan/plan';
import type { SecretMap } from '../plan/secrets';
import type { Lowering } from '../rules/lowering';
import type { RuleRef } from '../rules/rule';
import { unevaluatedRuleOf } from '../rules/unevaluated';
import { findUnevaluated } from '../runtime/coverage';
import { notePlace, startPlaces } from '../runtime/places';
import type { Run } from '../runtime/run';
import type { Settings } from '../schema/options';
import type { Key, Verdicts } from '../steps/kind';
import { Budget } from './budget';
import { passesQuickly, satisfiesQuickly } from './verdict';

/** One linked schema. It answers all questions about values from its rules, in whichever back end has them. */
export class Program implements Verdicts {
  readonly root: Plan;
  readonly run: Run;
  readonly limits: Limits;
  private lastKeys: { readonly object: object; readonly keys: readonly string[] } | undefined = undefined;
  private knownSecrets: SecretMap | undefined | null = null;

  constructor(
    /** The root as it is without a `mode`. */
    readonly plainRoot: Plan,
    readonly lowering: Lowering,
    readonly settings: Settings,
    /** The number of subschemas that it may reach. */
    readonly size: number,
    private readonly findSecrets: () => SecretMap | undefined,
  ) {
    this.root = settings.mode ? planInMode(plainRoot) : plainRoot;
    this.run = lowering.run;
    // Settings have no prototype, which makes them slow to read.
    this.limits = { ...settings.limits };
    lowering.allowFor(size);
  }

  get secrets(): SecretMap | undefined {
    if (this.knownSecrets === null) this.knownSecrets = this.findSecrets();
    return this.knownSecrets;
  }

  passes(plan: Plan, value: unknown, depth: number): boolean {
    return passesQuickly(this.lowering.refTo(plan), value, depth, this.run);
  }

  passingBranches(step: PlannedChoice, value: unknown, depth: number, most = Infinity): number[] {
    const type = typeOf(value);
    const passing: number[] = [];
    for (const { index, rule } of this.lowering.choiceOf(step).candidatesFor(value, type)) {
      if (satisfiesQuickly(rule, value, type, depth, this.run) && passing.push(index) >= most) break;
    }
    return passing;
  }

  enter(container: unknown, key: Key | undefined, depth: number): void {
    if (this.run.tracksPlaces && key !== undefined) notePlace(this.run, depth + 1, container, key);
  }

  keysOf(object: object): readonly string[] {
    if (this.lastKeys?.object !== object) this.lastKeys = { object, keys: Object.keys(object) };
    return this.lastKeys.keys;
  }

  /** The `excused` branches count as passing. */
  unevaluatedKeys(step: StepOf<'unevaluated'>, value: object, depth: number, excused?: ReadonlySet<RuleRef>): Key[] {
    const passes = (schema: RuleRef, part: unknown, level: number) =>
      excused?.has(schema) || passesQuickly(schema, part, level, this.run);
    return findUnevaluated(unevaluatedRuleOf(this.lowering, step).coverage, value, depth, this.run, passes);
  }

  budgetFor(data: unknown, base = this.limits.maxSteps): Budget {
    return new Budget(base, this.size, data);
  }

  /** Does the work of one call, and then forgets the verdicts that it remembered. */
  call<Result>(work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      throw asLimitError(error);
    } finally {
      this.endCall();
    }
  }

  beginCall(data: unknown): void {
    if (this.run.tracksPlaces) this.run.places = startPlaces(data);
  }

  endCall(): void {
    this.run.places = undefined;
    this.run.ticks = 0;
    this.run.memo = undefined;
    this.lastKeys = undefined;
  }
}
