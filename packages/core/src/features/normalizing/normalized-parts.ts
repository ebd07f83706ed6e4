import { countPositions, planForKey, plansForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep, StepOf } from '../../kernel/plan/planned-steps';
import { reaches } from '../../kernel/plan/reaches';
import { plansByName } from '../../kernel/rules/containers';
import { refTo } from '../../kernel/rules/lowering';
import { entryOf } from '../../kernel/values/maps';
import { DEFAULTS_QUERY, type Normalization } from './normalization';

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

/** The members and items of a normalisation. */
export class NormalizedParts {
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
    for (const name of new Set(listed.flatMap(([name, plan]) => (reaches(plan, DEFAULTS_QUERY) ? [name] : [])))) {
      const part = this.named.get(name) as NormalizedPart;
      if (part.normalization?.defaultStep) this.defaults.push({ name, part });
    }
    const hasPatterns = this.unnamedSteps.some(({ only, except }) => only.length + except.length > 0);
    this.otherMembers = hasPatterns ? undefined : this.partUnder(this.unnamedSteps);

    const itemAt = (index: number) => new NormalizedPart(owner, plansForKey(steps, index), false);
    this.positions = Array.from({ length: countPositions(steps) }, (_, index) => itemAt(index));
    this.tupleLength = defaults ? countPositions(steps.filter(({ kind }) => kind === 'positions')) : 0;
    this.otherItems = itemAt(this.positions.length);
  }

  /** Whether `strip` has to look at the value of some member or item. */
  get stripsByValue(): boolean {
    if (!this.owner.marksParts) return false;
    const listed = [...this.named.values(), this.otherItems].map(({ normalization }) => normalization);
    const unnamed = this.unnamedSteps.map(({ schema }) => this.owner.of([schema]));
    return [...listed, ...unnamed].some((normalization) => normalization?.isStripped === null);
  }

  member(name: string): NormalizedPart {
    return this.named.get(name) ?? this.otherMembers ?? this.unnamed(name);
  }

  item(index: number): NormalizedPart {
    return this.positions[index] ?? this.otherItems;
  }

  unnamed(name: string): NormalizedPart {
    let key = '';
    for (const step of this.unnamedSteps) key += planForKey(step, name) ? 'y' : 'n';
    return this.byFilters.get(key) ?? this.partOfClass(key);
  }

  private partOfClass(key: string): NormalizedPart {
    return entryOf(this.byFilters, key, () =>
      this.partUnder(this.unnamedSteps.filter((_, index) => key[index] === 'y')),
    );
  }

  private partUnder(applying: readonly StepOf<'unnamedMembers'>[]): NormalizedPart {
    const plans = applying.map(({ schema }) => schema);
    return this.memberOf(plans, applying, false);
  }

  private memberOf(plans: Plan[], applying: readonly StepOf<'unnamedMembers'>[], isRequired: boolean): NormalizedPart {
    const { owner } = this;
    const isAdditional = applying.some(({ only, schema }) => only.length === 0 && removes(owner, schema));
    const isUnlisted = this.removesUnlisted && plans.length === 0 && !isRequired;
    const isStripped = owner.changes.strip === true && plans.length > 0 && owner.of(plans).isStripped === true;
    return new NormalizedPart(owner, plans, isAdditional || isUnlisted || isStripped);
  }
}

/** Whether a member that is left to this subschema is to be removed, because nothing passes it. */
export function removes({ changes }: Normalization, schema: Plan): boolean {
  return changes.removeAdditional !== false && refTo(schema).rule.types === 0;
}
