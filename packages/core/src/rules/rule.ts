import { ANY, type TypeMask } from '../json/types';
import type { Pattern } from '../plan/pattern';
import type { Plan, StepOf } from '../plan/plan';
import type { Coverage } from '../runtime/coverage';
import type { KeywordCall } from '../runtime/extensions';
import type { Choice } from './choice';
import type { KeyOrder } from './key-order';
import type { Lowering } from './lowering';
import type { ValueSet } from './value-set';

/** The way to the rule for some plans that all apply to one value. The rule is made on first use. */
export class Edge {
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
  readonly multiples: { divisor: number; test(value: number): boolean }[];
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
  readonly positions: readonly Edge[];
  /** For the items after `positions`. */
  readonly rest: Edge | undefined;
}

export interface Member {
  readonly edge: Edge;
  isRequired: boolean;
}

/** For members that are not named: those that match `only`, if it is given, and none of `except`. */
export interface Unnamed {
  readonly only: Pattern | undefined;
  readonly except: readonly Pattern[];
  readonly edge: Edge;
}

/** Everything that one walk over an object's keys can settle. */
export interface ObjectRule {
  readonly min: number;
  readonly max: number;
  /** The edge of a named member includes what patterns say of its name. */
  readonly named: ReadonlyMap<string, Member>;
  readonly requiredCount: number;
  readonly unnamed: readonly Unnamed[];
  readonly names: Edge | undefined;
  readonly keyOrder: KeyOrder;
}

/** What is left of a rule after its checks by type. `on` holds the types that a clause can fail. */
export type Clause = { readonly on: TypeMask } & (
  | { kind: 'format'; step: StepOf<'format'>; test(data: never): boolean }
  | { kind: 'choice'; choice: Choice }
  | { kind: 'all' | 'not'; edge: Edge }
  | { kind: 'conditional'; condition: Edge; ifPassed: Edge; ifFailed: Edge }
  | { kind: 'dependent'; when: string; names: readonly string[]; edge: Edge }
  | { kind: 'contains'; edge: Edge; min: number; max: number }
  | { kind: 'unevaluated'; coverage: Coverage<Edge>; edge: Edge }
  | { kind: 'decode'; decoders: StepOf<'decode'>['decoders']; edge: Edge }
  | { kind: 'call'; call: KeywordCall<Edge> }
  | StepOf<'broken'>
);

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
  /** Its generated code, once there is some, for values of these types. */
  generated: { readonly types: TypeMask; test(data: unknown, depth: number): boolean } | undefined = undefined;
  values: ValueSet | undefined = undefined;
  number: NumberRule | undefined = undefined;
  string: StringRule | undefined = undefined;
  array: ArrayRule | undefined = undefined;
  object: ObjectRule | undefined = undefined;
  readonly clauses: Clause[] = [];
}

/** Guarded rules start to remember costly verdicts after this many of them were entered in one call. */
export const TICKS_BEFORE_MEMO = 2000;
