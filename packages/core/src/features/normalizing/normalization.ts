import { Warming } from '../../generator/warming';
import { closureOf, isUnconditional, mergedSteps } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import { type PlannedStep, type StepOf, subschemasOf } from '../../kernel/plan/planned-steps';
import { reaches } from '../../kernel/plan/reaches';
import { remember } from '../../kernel/plan/store';
import { type RuleRef, refToAll } from '../../kernel/rules/lowering';
import { ARRAY, OBJECT, type TypeMask } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { unevaluatedRuleOf } from '../unevaluated/rule';
import { applicatorOf } from '../walking/applicators';
import { isContextual } from '../walking/call-needs';
import { describesValue, followsDescription, possibleSteps, queryFor, reachesMark } from '../walking/possible';
import { type Coercer, Coercion, type Conversions } from './coercion';
import { NormalizedParts } from './normalized-parts';
import type { PartsNormalizer } from './straight';

export const DEFAULTS_QUERY = /* @__PURE__ */ queryFor('default');
const TRANSFORMS_QUERY = /* @__PURE__ */ queryFor('transform');

/** What a walk is to do, with nothing left unsaid. */
export interface Changes extends Conversions {
  readonly defaults: boolean;
  readonly createObjects: boolean;
  readonly removeAdditional: boolean | 'all';
  /** With `'later'` the walk leaves marked members where they are, and judges a value as it will be without them. */
  readonly strip: boolean | 'later';
}

/** All that is known ahead of time about normalising a value to which some plans apply. */
export class Normalization extends Warming<PartsNormalizer> {
  readonly verdict: RuleRef;
  readonly coercion: Coercion | undefined;
  readonly transforms: readonly StepOf<'transform'>[];
  /** Whether a keyword transforms the value, or something in it. */
  readonly hasTransforms: boolean;
  /** Whether a keyword for the value, or for something in it, looks at the data around it. */
  readonly isContextual: boolean;
  /** Where the value's default comes from. */
  readonly defaultStep: { readonly value: unknown } | undefined;
  /** Whether that is only an empty object, which is wanted for the defaults of its members. */
  readonly isCreated: boolean = false;
  /** A place to keep that default once it is normalised itself; null if each use has to work it out. */
  settledDefault: { readonly value: unknown } | null | undefined = undefined;
  /** Whether something in the value may get a default. */
  readonly hasDefaults: boolean;
  /** Whether `strip` takes the value out, or null if that depends on the value. */
  readonly isStripped: boolean | null;
  /** Whether `strip` may take something out of the value. */
  readonly marksParts: boolean;
  /** Whether an array or object may change even though it passes. */
  readonly changesValidData: boolean;

  /** The steps whose outcome depends on the data, which are left to the general walk. */
  readonly branchingSteps: readonly PlannedStep[];
  readonly unevaluatedSteps: StepOf<'unevaluated'>[] = [];
  private readonly steps: PlannedStep[] = [];
  private byPlan: Map<Plan, Normalization> | undefined = undefined;
  private knownParts: NormalizedParts | undefined = undefined;
  private knownShaping: Normalization | undefined = undefined;
  private knownStraight: TypeMask | undefined = undefined;

  constructor(
    readonly changes: Changes,
    readonly plans: readonly Plan[],
  ) {
    super();
    const { steps } = this;
    const { run } = (plans[0] as Plan).store;
    const all = plans.flatMap((plan) => plan.steps);
    for (const step of all) {
      const rest = step.kind === 'unevaluated' ? unevaluatedRuleOf(step) : undefined;
      const plain = rest ? comesLast(step, all) && rest.withoutData() : step;
      if (plain) steps.push(plain);
      else if (!rest?.coverage.everything) this.unevaluatedSteps.unshift(step as StepOf<'unevaluated'>);
    }
    this.verdict = refToAll(plans);
    this.coercion =
      changes.coerce || changes.parseJson || changes.stringifyDates ? new Coercion(steps, changes, run) : undefined;
    this.transforms = steps.filter((step) => step.kind === 'transform');
    this.hasTransforms = plans.some((plan) => reaches(plan, TRANSFORMS_QUERY));
    this.isContextual = run.startPlaces !== undefined && plans.some(isContextual);
    this.defaultStep = steps.find((step) => step.kind === 'default');
    if (
      !this.defaultStep &&
      changes.createObjects &&
      steps.some((step) => step.kind === 'namedMembers' && hasDefaultsBelow(step))
    ) {
      this.defaultStep = remember('created object', plans, () => ({ value: {} }));
      this.isCreated = true;
    }
    this.branchingSteps = steps.filter(
      (step) => describesValue(step) && !isUnconditional(step) && step.kind !== 'rejections',
    );
    this.hasDefaults = changes.defaults && steps.some(hasDefaultsBelow);
    const possible = changes.strip ? plans.flatMap(possibleSteps) : [];
    this.isStripped = possible.some(rejectsValue) && (steps.some(rejectsValue) || null);
    this.marksParts = possible.some((step) => !describesValue(step) && leadsToMark(step));
    this.changesValidData = changes.removeAdditional === 'all' || this.hasDefaults || this.marksParts;
  }

  /** The normalisation of other plans for the same changes. */
  of(plans: readonly Plan[]): Normalization {
    return plans.length === 1 ? this.ofOne(plans[0] as Plan) : normalizationOf(this.changes, plans);
  }

  ofOne(plan: Plan): Normalization {
    this.byPlan ??= new Map();
    if (!this.byPlan.has(plan)) this.byPlan.set(plan, normalizationOf(this.changes, [plan]));
    return this.byPlan.get(plan) as Normalization;
  }

  /** The normalisation of the same plans with some changes exchanged. */
  with(changes: Partial<Changes>): Normalization {
    return normalizationOf({ ...this.changes, ...changes }, this.plans);
  }

  /** The same without the removals that have to wait for all else: of what is marked, and of what no schema lists. */
  get shaping(): Normalization {
    const { strip, removeAdditional } = this.changes;
    this.knownShaping ??= this.with({ strip: strip && 'later', removeAdditional: removeAdditional !== false });
    return this.knownShaping;
  }

  get parts(): NormalizedParts {
    this.knownParts ??= new NormalizedParts(this, this.steps);
    return this.knownParts;
  }

  /**
   * The types of container that need no general walk: they pass if their parts do and the required members are there.
   * So no change to a part can spoil them, or be seen by another part.
   */
  get straightTypes(): TypeMask {
    this.knownStraight ??= this.findStraightTypes();
    return this.knownStraight;
  }

  private findStraightTypes(): TypeMask {
    const { walkDecides, object, array } = this.verdict.rule;
    // What is left to a step for the unevaluated is not pruned, which only the general walk knows.
    const prunesUnevaluated =
      this.changes.removeAdditional === 'all' &&
      this.plans.some(({ steps }) => steps.some(({ kind }) => kind === 'unevaluated'));
    const others = this.branchingSteps.length + this.unevaluatedSteps.length + this.transforms.length;
    if (others > 0 || prunesUnevaluated || this.isContextual || this.parts.stripsByValue) return 0;
    const objects = object?.min === 0 && object.max === Infinity && !object.names;
    const arrays = array && !array.unique && array.positions.length === 0;
    return walkDecides & ((objects ? OBJECT : 0) | (arrays ? ARRAY : 0));
  }
}

export function rejectsValue({ kind }: PlannedStep): boolean {
  return kind === 'wrongMode';
}

export function leadsToMark(step: PlannedStep): boolean {
  return followsDescription(step) && subschemasOf(step).some(reachesMark);
}

/** A step for the unevaluated works on what all others have left. Its turn does not matter if only the steps beside it walk the parts. */
function comesLast(step: PlannedStep, all: readonly PlannedStep[]): boolean {
  const beside = new Set(mergedSteps([step.plan]));
  return all.every((other) => applicatorOf(other)?.target !== 'parts' || beside.has(other));
}

function hasDefaultsBelow(step: PlannedStep): boolean {
  return (
    !isUnconditional(step) &&
    followsDescription(step) &&
    subschemasOf(step).some((plan) => reaches(plan, DEFAULTS_QUERY))
  );
}

/** Plans that only refer to others are left out, so that all the references to one schema share a normalisation. */
export function normalizationOf(changes: Changes, plans: readonly Plan[]): Normalization {
  const closure = [...closureOf(plans)];
  const own = closure.filter(({ steps }) => !steps.every(isUnconditional));
  const kept = own.length > 0 ? own : closure;
  const make = () => new Normalization(changes, kept);
  const { coerce } = changes;
  const label = `normalization ${Object.values(changes).map((change) => (typeof change === 'function' ? '' : change))}`;
  if (typeof coerce !== 'function') return remember(label, kept, make);
  // The engine must not keep a user's function alive.
  const byFunction = remember(label, kept, () => new WeakMap<Coercer, Normalization>());
  return entryOf(byFunction, coerce, make);
}
