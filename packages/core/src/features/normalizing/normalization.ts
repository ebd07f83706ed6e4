import { Warming } from '../../generator/warming';
import { closureOf, isUnconditional, mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { reaches } from '../../kernel/plan/reaches';
import { remember } from '../../kernel/plan/store';
import { type RuleRef, refToAll } from '../../kernel/rules/lowering';
import { ARRAY, OBJECT, type TypeMask } from '../../kernel/values/json';
import { unevaluatedRuleOf } from '../unevaluated/rule';
import { applicatorOf } from '../walking/applicators';
import { describesValue, possibleSteps, queryFor } from '../walking/possible';
import { type Coercer, Coercion } from './coercion';
import type { Changes, PartsNormalizer } from './normalize-job';
import { NormalizedParts } from './normalized-parts';

export const DEFAULTS_QUERY = /* @__PURE__ */ queryFor('default');
const TRANSFORMS_QUERY = /* @__PURE__ */ queryFor('transform');

/** All that is known ahead of time about normalising a value to which some plans apply. */
export class Normalization extends Warming<PartsNormalizer> {
  readonly verdict: RuleRef;
  readonly coercion: Coercion | undefined;
  readonly transforms: readonly StepOf<'transform'>[];
  /** Whether a keyword transforms the value, or something in it. */
  readonly hasTransforms: boolean;
  /** Where the value's default comes from, and that default once it is normalised itself. */
  readonly defaultStep: { readonly value: unknown } | undefined;
  /** Whether that is only an empty object, which is wanted for the defaults of its members. */
  readonly isCreated: boolean = false;
  settledDefault: { readonly value: unknown } | undefined = undefined;
  /** Whether an array or object may change even though it passes. */
  readonly changesValidData: boolean;
  /** Whether `strip` takes the value out, or null if that depends on the value. */
  readonly isStripped: boolean | null;

  /** The steps whose outcome depends on the data, which are left to the general walk. */
  readonly branchingSteps: readonly PlannedStep[];
  readonly unevaluatedSteps: StepOf<'unevaluated'>[] = [];
  private readonly steps: PlannedStep[] = [];
  private byPlan: Map<Plan, Normalization> | undefined = undefined;
  private knownParts: NormalizedParts | undefined = undefined;
  private knownStraight: TypeMask | undefined = undefined;

  constructor(
    readonly changes: Changes,
    readonly plans: readonly Plan[],
  ) {
    super();
    const { steps } = this;
    const all = plans.flatMap((plan) => plan.steps);
    for (const step of all) {
      const rest = step.kind === 'unevaluated' ? unevaluatedRuleOf(step) : undefined;
      const plain = rest ? comesLast(step, all) && rest.withoutData() : step;
      if (plain) steps.push(plain);
      else if (!rest?.coverage.everything) this.unevaluatedSteps.unshift(step as StepOf<'unevaluated'>);
    }
    this.verdict = refToAll(plans);
    this.coercion =
      changes.coerce || changes.parseJson || changes.stringifyDates
        ? new Coercion(steps, changes, (plans[0] as Plan).store.run)
        : undefined;
    this.transforms = steps.filter((step) => step.kind === 'transform');
    this.hasTransforms = plans.some((plan) => reaches(plan, TRANSFORMS_QUERY));
    this.defaultStep = steps.find((step) => step.kind === 'default');
    if (
      !this.defaultStep &&
      changes.createObjects &&
      steps.some((step) => step.kind === 'namedMembers' && hasDefaultsBelow(step))
    ) {
      this.defaultStep = { value: {} };
      this.isCreated = true;
    }
    this.branchingSteps = steps.filter((step) => describesValue(step) && !isUnconditional(step));
    this.changesValidData = changes.removeAdditional === 'all' || (changes.defaults && steps.some(hasDefaultsBelow));
    const rejects = ({ kind }: PlannedStep) => kind === 'wrongMode';
    const mayBeStripped = changes.strip && plans.some((plan) => possibleSteps(plan).some(rejects));
    this.isStripped = mayBeStripped && (steps.some(rejects) || null);
  }

  /** The normalisation of other plans for the same changes. */
  of(plans: readonly Plan[]): Normalization {
    return normalizationOf(this.changes, plans);
  }

  /** The normalisation of the same plans for other changes. */
  with(changes: Changes): Normalization {
    return normalizationOf(changes, this.plans);
  }

  /** Like `of`, for one plan, and remembered. */
  ofOne(plan: Plan): Normalization {
    this.byPlan ??= new Map();
    if (!this.byPlan.has(plan)) this.byPlan.set(plan, this.of([plan]));
    return this.byPlan.get(plan) as Normalization;
  }

  get parts(): NormalizedParts {
    this.knownParts ??= new NormalizedParts(this, this.steps);
    return this.knownParts;
  }

  /**
   * The types of container that need no general walk: they pass if their parts do and the required members are there.
   * So no change to a part can spoil them.
   */
  get straightTypes(): TypeMask {
    if (this.knownStraight === undefined) {
      const { walkDecides, object, array } = this.verdict.rule;
      // What is left to a step for the unevaluated is not pruned, which only the general walk knows.
      const prunesUnevaluated =
        this.changes.removeAdditional === 'all' &&
        this.plans.some(({ steps }) => steps.some(({ kind }) => kind === 'unevaluated'));
      const isStraight =
        this.branchingSteps.length + this.unevaluatedSteps.length + this.transforms.length === 0 && !prunesUnevaluated;
      const objects = object?.min === 0 && object.max === Infinity && !object.names && !this.parts.stripsByValue;
      const arrays = array && !array.unique && array.positions.length === 0;
      this.knownStraight = isStraight ? walkDecides & ((objects ? OBJECT : 0) | (arrays ? ARRAY : 0)) : 0;
    }
    return this.knownStraight;
  }
}

/** A step for the unevaluated works on what all others have left. Its turn does not matter if only the steps beside it walk the parts. */
function comesLast(step: PlannedStep, all: readonly PlannedStep[]): boolean {
  const beside = new Set(mergedSteps([step.plan]));
  return all.every((other) => applicatorOf(other)?.target !== 'parts' || beside.has(other));
}

function hasDefaultsBelow(step: PlannedStep): boolean {
  return (
    !isUnconditional(step) &&
    DEFAULTS_QUERY.follows(step) &&
    subschemasOf(step).some((plan) => reaches(plan, DEFAULTS_QUERY))
  );
}

/** Plans that only refer to others are left out, so that all the references to one schema share a normalisation. */
export function normalizationOf(changes: Changes, plans: readonly Plan[]): Normalization {
  const closure = [...closureOf(plans)];
  const own = closure.filter(({ steps }) => !steps.every(isUnconditional));
  const kept = own.length > 0 ? own : closure;
  const make = () => new Normalization(changes, kept);
  const { coerce, key } = changes;
  if (typeof coerce !== 'function') return remember(`normalization ${key}`, kept, make);
  // The engine must not keep a user's function alive.
  const byFunction = remember(`normalizations ${key}`, kept, () => new WeakMap<Coercer, Normalization>());
  if (!byFunction.has(coerce)) byFunction.set(coerce, make());
  return byFunction.get(coerce) as Normalization;
}
