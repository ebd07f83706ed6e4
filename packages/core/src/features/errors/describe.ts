// Says what a simple subschema demands, for the errors of negations, conditions and choices.

import { isUnconditional } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import { affectsVerdict } from '../../kernel/rules/lowering';
import { ANY, OBJECT, typeOf } from '../../kernel/values/json';
import type { Phrases } from '../../kernel/values/phrases';
import { pointerStep, valueAt } from '../../kernel/values/pointer';
import { preview } from '../../kernel/values/preview';
import { applicatorOf } from '../walking/applicators';
import { isConjunction } from '../walking/possible';
import type { Secrets } from './secrets';
import { type Trait, trait, traitOfPresence, traitsOfStep } from './step-traits';

const MOST_TRAITS = 4;
const MOST_SUBSCHEMAS = 30;

/** A value that is known to pass the subschema that is described. */
export interface Passing {
  readonly value: unknown;
  readonly instanceLocation: string;
  /** Saying what a value passes tells of the value, so nothing is said of a secret. */
  readonly secrets: Secrets | undefined;
}

export class Description {
  constructor(
    readonly phrases: Phrases,
    private readonly passing?: Passing,
    /** Whether to leave out what cannot be said, rather than give up. */
    private readonly isPartial = false,
    private readonly effort = { left: MOST_SUBSCHEMAS },
  ) {}

  /** Undefined if the subschema is not simple. */
  traitsOf({ steps }: Plan): readonly Trait[] | undefined {
    if (this.effort.left-- <= 0) return undefined;
    const traits: Trait[] = [];
    for (const step of steps) {
      if (this.goesWithoutSaying(step, steps)) continue;
      const own = this.tellsOfSecret(step) ? undefined : traitsOfStep(step, this.describerFor(step));
      if (own) traits.push(...own);
      else if (!this.isPartial) return undefined;
    }
    const said = withoutImpliedPresence(traits, this.phrases);
    return said.length <= MOST_TRAITS || this.isPartial ? said : undefined;
  }

  traitsOfMember(name: string, schema: Plan): readonly Trait[] | undefined {
    const { phrases, passing, isPartial, effort } = this;
    const value = passing && valueAt(passing.value, [name]);
    const isAbsent = passing !== undefined && value === undefined;
    if (isAbsent && isPartial) return [];
    const inside =
      passing && !isAbsent
        ? { ...passing, value, instanceLocation: passing.instanceLocation + pointerStep(name) }
        : undefined;
    const absence = [trait('be', phrases.absent())];
    const isForbidden = schema.steps[0]?.kind === 'never';
    const traits = isForbidden ? absence : new Description(phrases, inside, isPartial, effort).traitsOf(schema);
    return (isAbsent && traits?.length !== 0 ? absence : traits)?.map((trait) => ({
      ...trait,
      path: [name, ...trait.path],
    }));
  }

  /** What an item that passes a subschema is, as a statement. */
  statementOf(schema: Plan): string | undefined {
    const { phrases } = this;
    const statements = new Description(phrases, undefined, false, this.effort).traitsOf(schema)?.map((trait) => {
      const statement = phrases.statement(undefined, trait.verb, trait.object, trait.isNegated);
      return trait.path.length === 0 ? statement : phrases.memberThat(subjectOf(trait.path), statement);
    });
    return statements?.length ? phrases.list(statements, 'and') : undefined;
  }

  /** A value need not pass the branches of a choice that it passes, and does not pass what is negated. */
  private describerFor(step: PlannedStep): Description {
    const isTried = applicatorOf(step) && !isConjunction(step);
    return isTried ? new Description(this.phrases, undefined, false, this.effort) : this;
  }

  private goesWithoutSaying(step: PlannedStep, siblings: readonly PlannedStep[]): boolean {
    if (!affectsVerdict(step)) return true;
    if (step.kind !== 'type') return this.passing !== undefined && !(step.on & typeOf(this.passing.value));
    const isImplied = (other: PlannedStep) =>
      other.kind === 'values' ||
      (other.kind !== 'type' && other.on === (ANY & ~step.on) && (other.on === OBJECT || this.passing !== undefined));
    return siblings.some(isImplied);
  }

  private tellsOfSecret(step: PlannedStep): boolean {
    if (!this.passing || step.kind === 'required' || step.kind === 'namedMembers' || isUnconditional(step))
      return false;
    return this.passing.secrets?.touchesSecret(this.passing.instanceLocation) === true;
  }
}

/** That a member is present need not be said beside what it is. */
function withoutImpliedPresence(traits: readonly Trait[], phrases: Phrases): readonly Trait[] {
  if (traits.every(({ names }) => !names)) return traits;
  return traits.flatMap((trait) => {
    if (!trait.names || trait.path.length > 0) return trait;
    const names = trait.names.filter((name) => !traits.some(({ path }) => path[0] === name));
    return names.length === 0 ? [] : traitOfPresence(names, 'and', phrases);
  });
}

function subjectOf(path: readonly string[]): string {
  return preview(path.join('/'));
}

function presenceOf(path: readonly string[], phrases: Phrases): string {
  return phrases.statement(subjectOf(path), 'be', phrases.present(), false);
}

/** Traits as a clause, such as `"kind" is "parcel" and "weight" is present`. */
export function clauseOf(traits: readonly Trait[], phrases: Phrases, isEnclosing = false): string {
  return phrases.list(statementsOf(traits, phrases, isEnclosing), 'and');
}

export function statementsOf(traits: readonly Trait[], phrases: Phrases, isEnclosing: boolean): string[] {
  const statements: string[] = [];
  for (const { path, verb, object, isNegated, names } of traits) {
    const subject = path.length > 0 ? subjectOf(path) : phrases.itself(isEnclosing);
    if (!names || names.length > MOST_TRAITS) statements.push(phrases.statement(subject, verb, object, isNegated));
    else for (const name of names) statements.push(presenceOf([...path, name], phrases));
  }
  return statements;
}
