import { ARRAY, OBJECT, type TypeMask } from '../base/json';
import {
  closureOf,
  countPositions,
  describesValue,
  isUnconditional,
  mergedSteps,
  planForKey,
  plansForKey,
  possibleSteps,
} from '../plan/closure';
import type { Plan, PlannedStep, StepOf } from '../plan/plan';
import { questFor, reaches } from '../plan/reaches';
import { remember } from '../plan/store';
import type { Run } from '../runtime/run';
import { subschemasOf } from '../steps/kind';
import type { DefaultStep } from '../steps/kinds/hints';
import { passesFilter } from '../steps/kinds/members';
import { type Coercer, Coercion, type Conversions } from './coercion';
import { plansByName } from './containers';
import type { Lowering } from './lowering';
import type { RuleRef } from './rule';
import { unevaluatedRuleOf } from './unevaluated';
import { Warming } from './warming';

/** What `normalize` is to do, with nothing left unsaid. */
export interface Changes extends Conversions {
  /** The same for equal changes. */
  readonly key: string;
  readonly defaults: boolean;
  readonly createObjects: boolean;
  readonly removeAdditional: boolean | 'all';
  readonly strip: boolean;
}

/** Keywords transform values whatever else is asked for. */
export const NO_CHANGES: Changes = {
  key: 'none',
  defaults: false,
  createObjects: false,
  coerce: false,
  parseJson: false,
  stringifyDates: false,
  removeAdditional: false,
  strip: false,
};

/** The state of one call of `normalize`, and the general walk, to which both back ends hand what is rare. */
export interface NormalizeJob {
  readonly run: Run;
  /** Whether instances of classes may be changed too. */
  readonly isInPlace: boolean;
  /** Set when something was met that may fail, so that the result needs a verdict. */
  needsVerdict: boolean;
  /** The arrays that coercion has put around single values, once there are any. */
  readonly wrappers: ReadonlySet<unknown> | undefined;
  /** The depth of the item of the wrapper that is being walked. It is not wrapped again, or recursion would not end. */
  wrappedDepth: number;
  /** The parts of a container that lies deeper than this are left to `partsInNextStage`, so that the stack stays short. */
  readonly lastDepth: number;
  partsInNextStage(normalization: Normalization, container: object, depth: number): unknown;
  inGeneral(normalization: Normalization, value: unknown, depth: number, isOwned: boolean): unknown;
  /** A new copy of the default for a part of a container, or undefined if there is none that would pass. */
  defaultFor(part: Normalization, container: object, depth: number, isOwned: boolean): unknown;
  /** The same wherever it is asked for, and not to be changed. */
  settledDefault(part: Normalization): unknown;
  /** A shallow copy to make changes in. */
  copyOf<Container extends object>(container: Container): Container;
  isStripped(part: Normalization, value: unknown, depth: number): boolean;
}

/**
 * Normalises the members or items of a container. One that `isOwned` is changed and returned; any other is copied on the
 * first change, so that a branch that loses can simply be dropped.
 */
export type PartsNormalizer = (
  normalization: Normalization,
  container: never,
  depth: number,
  isOwned: boolean,
  job: NormalizeJob,
) => unknown;

const DEFAULT = /* @__PURE__ */ questFor('default');
const TRANSFORM = /* @__PURE__ */ questFor('transform');

/** What happens to one member, to the members of one class, or to an item. */
export class NormalizedPart {
  isRequired = false;
  private known: Normalization | undefined = undefined;

  constructor(
    private readonly owner: Normalization,
    readonly plans: readonly Plan[],
    readonly isRemoved: boolean,
  ) {}

  /** Undefined if no subschema applies to it. */
  get normalization(): Normalization | undefined {
    if (this.known === undefined && this.plans.length > 0) this.known = this.owner.of(this.plans);
    return this.known;
  }
}

/** All that is known ahead of time about normalising a value to which some plans apply. */
export class Normalization extends Warming<PartsNormalizer> {
  readonly verdict: RuleRef;
  readonly coercion: Coercion | undefined;
  readonly transforms: readonly StepOf<'transform'>[];
  /** Whether a keyword transforms the value, or something in it. */
  readonly hasTransforms: boolean;
  /** Where the value's default comes from, and that default once it is normalised itself. */
  readonly defaultStep: Pick<DefaultStep, 'value'> | undefined;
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
  private knownParts: Parts | undefined = undefined;
  private knownStraight: TypeMask | undefined = undefined;

  constructor(
    readonly lowering: Lowering,
    readonly changes: Changes,
    readonly plans: readonly Plan[],
  ) {
    super();
    const { steps } = this;
    const all = plans.flatMap((plan) => plan.steps);
    for (const step of all) {
      const rest = step.kind === 'unevaluated' ? unevaluatedRuleOf(lowering, step) : undefined;
      const plain = rest ? comesLast(step, all) && rest.withoutData() : step;
      if (plain) steps.push(plain);
      else if (!rest?.coverage.everything) this.unevaluatedSteps.unshift(step as StepOf<'unevaluated'>);
    }
    this.verdict = lowering.refToAll(plans);
    this.coercion =
      changes.coerce || changes.parseJson || changes.stringifyDates
        ? new Coercion(steps, changes, lowering.run)
        : undefined;
    this.transforms = steps.filter((step) => step.kind === 'transform');
    this.hasTransforms = plans.some((plan) => reaches(plan, TRANSFORM));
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
    return normalizationOf(this.lowering, this.changes, plans);
  }

  /** The same plans with fewer changes. */
  with(changes: Changes): Normalization {
    return normalizationOf(this.lowering, changes, this.plans);
  }

  /** The same for one plan, remembered. */
  ofOne(plan: Plan): Normalization {
    this.byPlan ??= new Map();
    if (!this.byPlan.has(plan)) this.byPlan.set(plan, this.of([plan]));
    return this.byPlan.get(plan) as Normalization;
  }

  get parts(): Parts {
    this.knownParts ??= new Parts(this, this.steps);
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

/** A step for the unevaluated works on what all others have left. That is no matter if none of them can reach the same parts. */
function comesLast(step: PlannedStep, all: readonly PlannedStep[]): boolean {
  const beside = new Set(mergedSteps([step.plan]));
  return all.every((other) => other.applicator?.target !== 'parts' || beside.has(other));
}

function hasDefaultsBelow(step: PlannedStep): boolean {
  return !isUnconditional(step) && DEFAULT.follows(step) && subschemasOf(step).some((plan) => reaches(plan, DEFAULT));
}

/** The members and items of a normalisation. */
export class Parts {
  readonly named = new Map<string, NormalizedPart>();
  /** The named members that have a default, in the order in which they are filled in. */
  readonly defaults: { readonly name: string; readonly part: NormalizedPart }[] = [];
  readonly requiredCount: number = 0;
  readonly positions: readonly NormalizedPart[];
  /** How many of the `positions` have a schema of their own, and so may have a default. */
  readonly tupleLength: number;
  readonly otherItems: NormalizedPart;
  /** What happens to every member that is not named, unless patterns tell them apart. */
  readonly otherMembers: NormalizedPart | undefined;
  private readonly unnamedSteps: readonly StepOf<'unnamedMembers'>[];
  private readonly byFilters = new Map<string, NormalizedPart>();
  private readonly removesUnlisted: boolean;

  constructor(
    private readonly owner: Normalization,
    steps: readonly PlannedStep[],
  ) {
    const { removeAdditional, defaults } = owner.changes;
    this.unnamedSteps = steps.filter((step) => step.kind === 'unnamedMembers');
    this.removesUnlisted = removeAdditional === 'all' && steps.some(({ kind }) => kind === 'namedMembers');
    const required = steps.filter((step) => step.kind === 'required');
    const requiredNames = new Set(required.flatMap(({ names }) => names));
    for (const [name, plans] of plansByName(steps)) {
      const applying = this.unnamedSteps.filter((step) => planForKey(step, name));
      this.named.set(name, this.memberOf(plans, applying, requiredNames.has(name)));
    }
    for (const name of new Set(required.flatMap(({ names, when }) => (when === undefined ? names : [])))) {
      (this.named.get(name) as NormalizedPart).isRequired = true;
      this.requiredCount++;
    }
    const listed = defaults ? steps.flatMap((step) => (step.kind === 'namedMembers' ? [...step.schemas] : [])) : [];
    for (const name of new Set(listed.flatMap(([name, plan]) => (reaches(plan, DEFAULT) ? [name] : [])))) {
      const part = this.named.get(name) as NormalizedPart;
      if (part.normalization?.defaultStep) this.defaults.push({ name, part });
    }
    const hasPatterns = this.unnamedSteps.some(({ only, except }) => only.length + except.length > 0);
    this.otherMembers = hasPatterns ? undefined : this.unnamed('');

    const itemAt = (index: number) => new NormalizedPart(owner, plansForKey(steps, index), false);
    this.positions = Array.from({ length: countPositions(steps) }, (_, index) => itemAt(index));
    this.tupleLength = defaults ? countPositions(steps.filter(({ kind }) => kind === 'positions')) : 0;
    this.otherItems = itemAt(this.positions.length);
  }

  /** Whether `strip` has to look at the value of some member. */
  get stripsByValue(): boolean {
    if (!this.owner.changes.strip) return false;
    const named = [...this.named.values()].map(({ normalization }) => normalization);
    const unnamed = this.unnamedSteps.map(({ schema }) => this.owner.of([schema]));
    return [...named, ...unnamed].some((normalization) => normalization?.isStripped === null);
  }

  unnamed(name: string): NormalizedPart {
    let key = '';
    for (const step of this.unnamedSteps) key += passesFilter(step, name) ? 'y' : 'n';
    let part = this.byFilters.get(key);
    if (!part) {
      const applying = this.unnamedSteps.filter((_, index) => key[index] === 'y');
      part = this.memberOf(
        applying.map(({ schema }) => schema),
        applying,
        false,
      );
      this.byFilters.set(key, part);
    }
    return part;
  }

  private memberOf(plans: Plan[], applying: readonly StepOf<'unnamedMembers'>[], isRequired: boolean): NormalizedPart {
    const { owner } = this;
    const isAdditional = applying.some(({ only, schema }) => only.length === 0 && removes(owner, schema));
    const isUnlisted = this.removesUnlisted && plans.length === 0 && !isRequired;
    const isStripped = owner.changes.strip && plans.length > 0 && owner.of(plans).isStripped === true;
    return new NormalizedPart(owner, plans, isAdditional || isUnlisted || isStripped);
  }
}

/** Whether a member that is left to this subschema is to be removed, because nothing passes it. */
export function removes({ changes, lowering }: Normalization, schema: Plan): boolean {
  return changes.removeAdditional !== false && lowering.refTo(schema).rule.types === 0;
}

/** Plans that only refer to others are left out, so that all the references to one schema share a normalisation. */
export function normalizationOf(lowering: Lowering, changes: Changes, plans: readonly Plan[]): Normalization {
  const closure = [...closureOf(plans)];
  const own = closure.filter(({ steps }) => !steps.every(isUnconditional));
  const kept = own.length > 0 ? own : closure;
  const make = () => new Normalization(lowering, changes, kept);
  const { coerce, key } = changes;
  if (typeof coerce !== 'function') return remember(`normalization ${key}`, kept, make);
  // The engine must not keep a user's function alive.
  const byFunction = remember(`normalizations ${key}`, kept, () => new WeakMap<Coercer, Normalization>());
  if (!byFunction.has(coerce)) byFunction.set(coerce, make());
  return byFunction.get(coerce) as Normalization;
}
