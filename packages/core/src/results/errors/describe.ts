// Says what a simple subschema demands, for the errors of negations, conditions and choices.

import { ANY, OBJECT, typeOf } from '../../base/json';
import type { Phrases, Verb } from '../../base/phrases';
import { pointerStep, valueAt } from '../../base/pointer';
import { preview } from '../../base/preview';
import { isUnconditional } from '../../plan/closure';
import type { Plan, PlannedStep } from '../../plan/plan';
import type { PlannedSchema } from '../../steps/kind';
import { traitOfPresence } from '../../steps/kinds/required';
import type { Describer, Trait } from '../../steps/parts';
import type { Secrets } from './secrets';

const MOST_TRAITS = 4;
const MOST_SUBSCHEMAS = 30;

/** A value that is known to pass the subschema that is described. */
export interface Passing {
  readonly value: unknown;
  readonly instanceLocation: string;
  /** Saying what a value passes tells of the value, so nothing is said of a secret. */
  readonly secrets: Secrets | undefined;
}

export class Description implements Describer {
  constructor(
    readonly phrases: Phrases,
    private readonly passing?: Passing,
    /** Whether to leave out what cannot be said, rather than give up. */
    private readonly isPartial = false,
    private readonly effort = { left: MOST_SUBSCHEMAS },
  ) {}

  readonly trait = (verb: Verb, object: string): Trait => ({
    path: [],
    verb,
    object,
    isNegated: false,
    names: undefined,
  });

  readonly traitsOf = (plan: PlannedSchema): readonly Trait[] | undefined => {
    if (this.effort.left-- <= 0) return undefined;
    const { steps } = plan as Plan;
    const traits: Trait[] = [];
    for (const step of steps) {
      if (this.goesWithoutSaying(step, steps)) continue;
      const own = this.tellsOfSecret(step) ? undefined : this.describerFor(step).describeStep(step);
      if (own) traits.push(...own);
      else if (!this.isPartial) return undefined;
    }
    const said = withoutImpliedPresence(traits, this);
    return said.length <= MOST_TRAITS || this.isPartial ? said : undefined;
  };

  traitsOfMember(name: string, schema: PlannedSchema): readonly Trait[] | undefined {
    const { phrases, passing, isPartial, effort } = this;
    const value = passing && valueAt(passing.value, [name]);
    const isAbsent = passing !== undefined && value === undefined;
    if (isAbsent && isPartial) return [];
    const inside =
      passing && !isAbsent
        ? { ...passing, value, instanceLocation: passing.instanceLocation + pointerStep(name) }
        : undefined;
    const absence = [this.trait('be', phrases.absent())];
    const isForbidden = (schema as Plan).steps[0]?.kind === 'never';
    const traits = isForbidden ? absence : new Description(phrases, inside, isPartial, effort).traitsOf(schema);
    return (isAbsent && traits?.length !== 0 ? absence : traits)?.map((trait) => ({
      ...trait,
      path: [name, ...trait.path],
    }));
  }

  readonly statementOf = (schema: PlannedSchema): string | undefined => {
    const { phrases } = this;
    const statements = new Description(phrases, undefined, false, this.effort).traitsOf(schema)?.map((trait) => {
      const statement = phrases.statement(undefined, trait.verb, trait.object, trait.isNegated);
      return trait.path.length === 0 ? statement : phrases.memberThat(subjectOf(trait.path), statement);
    });
    return statements?.length ? phrases.list(statements, 'and') : undefined;
  };

  private describeStep(step: PlannedStep): readonly Trait[] | undefined {
    return step.meaning.describe?.(step, this);
  }

  /** A value need not pass the branches of a choice that it passes, and does not pass what is negated. */
  private describerFor({ applicator }: PlannedStep): Description {
    const isTried = applicator?.when === 'ifPassing' || applicator?.when === 'never';
    return isTried ? new Description(this.phrases, undefined, false, this.effort) : this;
  }

  private goesWithoutSaying(step: PlannedStep, siblings: readonly PlannedStep[]): boolean {
    if (step.meaning.lower === undefined) return true;
    if (step.kind !== 'type') return this.passing !== undefined && !(step.on & typeOf(this.passing.value));
    const isImplied = (other: PlannedStep) =>
      other.kind === 'values' || (other.on === OBJECT && step.on === (ANY & ~OBJECT));
    return siblings.some(isImplied);
  }

  private tellsOfSecret(step: PlannedStep): boolean {
    if (!this.passing || step.kind === 'required' || step.kind === 'namedMembers' || isUnconditional(step))
      return false;
    return this.passing.secrets?.touchesSecret(this.passing.instanceLocation) === true;
  }
}

/** That a member is present need not be said beside what it is. */
function withoutImpliedPresence(traits: readonly Trait[], describer: Describer): readonly Trait[] {
  if (traits.every(({ names }) => !names)) return traits;
  return traits.flatMap((trait) => {
    if (!trait.names || trait.path.length > 0) return trait;
    const names = trait.names.filter((name) => !traits.some(({ path }) => path[0] === name));
    return names.length === 0 ? [] : traitOfPresence(names, 'and', describer);
  });
}

function subjectOf(path: readonly string[]): string {
  return preview(path.join('/'));
}

export function presenceOf(path: readonly string[], phrases: Phrases): string {
  return phrases.statement(subjectOf(path), 'be', phrases.present(), false);
}

/** Traits as a clause, such as `"kind" is "parcel" and "weight" is present`. */
export function clauseOf(traits: readonly Trait[], phrases: Phrases, isEnclosing = false): string {
  const statements: string[] = [];
  for (const { path, verb, object, isNegated, names } of traits) {
    const subject = path.length > 0 ? subjectOf(path) : phrases.itself(isEnclosing);
    if (!names || names.length > MOST_TRAITS) statements.push(phrases.statement(subject, verb, object, isNegated));
    else for (const name of names) statements.push(presenceOf([...path, name], phrases));
  }
  return phrases.list(statements, 'and');
}
