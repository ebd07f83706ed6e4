import { ANY, type TypeMask } from '../base/json';
import type { Pattern } from '../base/pattern';
import type { Plan } from '../plan/plan';
import type { NumberCheck } from '../runtime/numbers';
import type { ValueSet } from '../runtime/value-set';
import type { NameFilter } from '../steps/kinds/members';
import type { PreparedMultipleOfStep } from '../steps/kinds/multiple-of';
import type { ClauseStep } from '../steps/parts';
import type { Choice } from './choice';
import type { FailureSearch } from './failure';
import type { KeyOrder } from './key-order';
import type { Lowering } from './lowering';
import type { UnevaluatedRule } from './unevaluated';
import type { Warming } from './warming';

/** The way to the rule for some plans that all apply to one value. The rule is made on first use. */
export class RuleRef {
  /** The rule's `accepts` once it is made, so that most values never need the rule itself. */
  accepts: TypeMask = 0;
  private known: Rule | undefined = undefined;

  constructor(
    private readonly lowering: Lowering,
    readonly plans: readonly Plan[],
  ) {}

  get rule(): Rule {
    if (this.known === undefined) {
      this.known = this.lowering.ruleOf(this.plans);
      this.accepts = this.known.accepts;
    }
    return this.known;
  }
}

export interface NumberRule {
  min: number;
  max: number;
  above: number;
  below: number;
  readonly multiples: PreparedMultipleOfStep[];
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
  /** With `values: 'javascript'`: what it must pass if it is inherited. Only a subschema that names it applies then. */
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
  readonly keyOrder: KeyOrder;
}

/** What is left of a rule after its checks by type. `on` holds the types that a clause can fail. */
export type Clause = { readonly on: TypeMask } & (
  | ClauseStep<RuleRef>
  | { kind: 'choice'; choice: Choice }
  | { kind: 'number'; check: NumberCheck }
  | { kind: 'all'; schema: RuleRef }
  | { kind: 'conditional'; condition: RuleRef; ifPassed: RuleRef; ifFailed: RuleRef }
  | { kind: 'unevaluated'; rest: UnevaluatedRule }
);

export type ClauseOf<Kind extends Clause['kind']> = Clause & { kind: Kind };

/**
 * The verdict of some plans, in the form that both back ends run: references and conjunctions are merged, checks are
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
  /** Its verdict as generated code, once there is some, for values of these types. */
  generated: { readonly types: TypeMask; test(data: unknown, depth: number): boolean } | undefined = undefined;
  /** The search for its failing parts, once there has been one. */
  failureSearch: Warming<FailureSearch> | undefined = undefined;
  values: ValueSet | undefined = undefined;
  number: NumberRule | undefined = undefined;
  string: StringRule | undefined = undefined;
  array: ArrayRule | undefined = undefined;
  object: ObjectRule | undefined = undefined;
  readonly clauses: Clause[] = [];
}

/** Guarded rules start to remember costly verdicts after this many of them were entered in one call. */
export const TICKS_BEFORE_MEMO = 2000;
