import type { Plan } from '../plan/plan';
import type { KindName, Meaning, NameFilter, PlannedStep, StepOf } from '../plan/planned-steps';
import { ANY, type JsonObject, type TypeMask } from '../values/json';
import type { Pattern } from '../values/pattern';
import type { NumberCheck, Run } from '../values/run';
import type { ValueSet } from '../values/value-set';
import type { Choice } from './choice';
import type { RuleRef } from './lowering';
import type { ChoiceInMode, UnevaluatedParts } from './subjects';

/**
 * The verdict of some plans, in the form that every back end runs: references and conjunctions are merged, checks are
 * sorted by type, and all that only errors and annotations need is gone.
 */
export class Rule {
  /** The types that can pass. */
  types: TypeMask = ANY;
  /** The types that always pass. */
  accepts: TypeMask = 0;
  /** Whether it may be part of a cycle or of an exponential fan-out. */
  isGuarded = false;
  /** Whether it holds the checks of all that its plans apply unconditionally, and no clauses for them. */
  isMerged = true;
  /** The types of container for which the walk over the parts is the whole verdict. */
  walkDecides: TypeMask = 0;
  /** Its verdict in a faster back end, once there is one, for values of these types. */
  generated: { readonly types: TypeMask; test(data: unknown, depth: number): boolean } | undefined = undefined;
  values: ValueSet | undefined = undefined;
  number: NumberRule | undefined = undefined;
  string: StringRule | undefined = undefined;
  array: ArrayRule | undefined = undefined;
  object: ObjectRule | undefined = undefined;
  readonly clauses: Clause[] = [];
}

export interface NumberRule {
  min: number;
  max: number;
  above: number;
  below: number;
  readonly multiples: StepOf<'multipleOf'>[];
}

export interface StringRule {
  min: number;
  max: number;
  readonly patterns: Pattern[];
}

export interface ArrayRule {
  readonly min: number;
  readonly max: number;
  readonly unique: boolean;
  readonly positions: readonly RuleRef[];
  /** For the items after `positions`. */
  readonly rest: RuleRef | undefined;
}

export interface NamedMember {
  readonly schema: RuleRef;
  isRequired: boolean;
  /** Where inherited members count: what it must pass if it is one. Only a subschema that names it applies then. */
  ifInherited: RuleRef | undefined;
}

/** For the members that are not named and pass the filter. */
export interface UnnamedMembers extends NameFilter {
  readonly schema: RuleRef;
}

/** Everything that one walk over an object's keys can settle. */
export interface ObjectRule {
  readonly min: number;
  readonly max: number;
  /** The schema of a named member includes what patterns say of its name. */
  readonly named: ReadonlyMap<string, NamedMember>;
  readonly requiredCount: number;
  readonly unnamed: readonly UnnamedMembers[];
  readonly names: RuleRef | undefined;
  /** Checks the named members that an instance inherits. It gives how many of them are required, or -1 if one fails. */
  countInherited: ((object: JsonObject, depth: number, run: Run) => number) | undefined;
}

/** A check that is left of a rule after those by type. */
export interface Clause {
  /** The types that it can fail. */
  readonly on: TypeMask;
  readonly about: ClauseSubject;
  passes(data: never, depth: number, run: Run, type: TypeMask): boolean;
}

/** What a clause checks, for a back end that does not call it. */
export type ClauseSubject =
  | StepOf<'format' | 'required' | 'not' | 'dependent' | 'contains' | 'decode' | 'call' | 'loop'>
  | { kind: 'all'; schema: Plan }
  | { kind: 'number'; check: NumberCheck }
  | { kind: 'choice'; choice: Choice; inMode: ChoiceInMode | undefined }
  | { kind: 'conditional'; condition: RuleRef; ifPassed: RuleRef | undefined; ifFailed: RuleRef | undefined }
  | { kind: 'unevaluated'; rest: UnevaluatedParts };

export function addClause(rule: Rule, on: TypeMask, about: ClauseSubject, passes: Clause['passes']): void {
  rule.clauses.push({ on, about, passes });
}

/** A kind of step, with what it adds to the verdict. */
export interface StepKind<Step> extends Meaning<Step> {
  /**
   * Adds its demand to a rule, or a step to the `walk` that the rule makes over an object or array. A step without this
   * never changes the verdict.
   */
  lower?(step: Step, rule: Rule, walk: PlannedStep[]): void;
}

export type Kinds<Names extends KindName> = { readonly [Name in Names]: StepKind<StepOf<Name>> };
