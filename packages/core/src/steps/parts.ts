// What a step kind is written against. The layers above implement these, so a kind needs to know none of them.

import type { TypeMask } from '../base/json';
import type { Pattern } from '../base/pattern';
import type { Phrases, Verb } from '../base/phrases';
import type { Path } from '../base/pointer';
import type { NumberCheck } from '../runtime/numbers';
import type { DataModel } from '../runtime/run';
import type { ValueSet } from '../runtime/value-set';
import type { Key, PlannedSchema, Verdicts } from './kind';
import type { BoundStep } from './kinds/bound';
import type { CallStep } from './kinds/call';
import type { ChoiceStep } from './kinds/choice';
import type { ConditionalStep, DependentStep } from './kinds/conditional';
import type { ContainsStep } from './kinds/contains';
import type { DecodeStep } from './kinds/decode';
import type { PreparedFormatStep } from './kinds/format';
import type { ItemsStep, PositionsStep } from './kinds/items';
import type { LoopStep } from './kinds/loop';
import type { MemberNamesStep } from './kinds/member-names';
import type { NamedMembersStep, UnnamedMembersStep } from './kinds/members';
import type { PreparedMultipleOfStep } from './kinds/multiple-of';
import type { NotStep } from './kinds/not';
import type { RequiredStep } from './kinds/required';
import type { UnevaluatedStep } from './kinds/unevaluated';
import type { UniqueStep } from './kinds/unique';

/** The rule that is being built for all the steps that apply to one value. */
export interface RuleParts {
  readonly model: DataModel;
  /** Adds a check for the numbers that are no doubles, or with `NUMBER` among the types for all of them. */
  addNumberCheck(types: TypeMask, check: NumberCheck): void;
  allowTypes(types: TypeMask): void;
  allowValues(values: ValueSet): void;
  addBound(step: BoundStep): void;
  addMultiple(step: PreparedMultipleOfStep): void;
  addPattern(pattern: Pattern): void;
  /** Adds a step to the one walk over an object's keys. */
  addToObject(step: ObjectStep<PlannedSchema>): void;
  /** Adds a step to the one walk over an array's items. */
  addToArray(step: ArrayStep<PlannedSchema>): void;
  addUnconditional(schemas: readonly PlannedSchema[]): void;
  addChoice(step: ChoiceStep<PlannedSchema>): void;
  addConditional(step: ConditionalStep<PlannedSchema>): void;
  addUnevaluated(step: UnevaluatedStep<PlannedSchema>): void;
  /** Adds a check that merges with no other. Each back end has a case for it. */
  addClause(step: ClauseStep<PlannedSchema>): void;
}

export type ObjectStep<Sub> = NamedMembersStep<Sub> | UnnamedMembersStep<Sub> | MemberNamesStep<Sub> | RequiredStep;

export type ArrayStep<Sub> = PositionsStep<Sub> | ItemsStep<Sub> | UniqueStep;

export type ClauseStep<Sub> =
  | PreparedFormatStep
  | RequiredStep
  | NotStep<Sub>
  | DependentStep<Sub>
  | ContainsStep<Sub>
  | DecodeStep<Sub>
  | CallStep<Sub>
  | LoopStep;

/** The members or the items that a schema evaluates. */
export interface CoverageParts {
  readonly of: 'members' | 'items';
  addEverything(): void;
  addNames(names: Iterable<string>): void;
  addPattern(pattern: Pattern): void;
  addLeading(count: number): void;
  addMatching(schema: PlannedSchema): void;
  /** Adds what `schema` evaluates, if the value passes (or fails) `when`, or has the member of that name. */
  addIf(when: PlannedSchema | string, is: boolean, schema: PlannedSchema): void;
}

/** An error before it has its words. What it may show of the data is decided later, in one place. */
export interface Fault {
  /** Whether `actual` tells something of the value. */
  showsValue: boolean;
  /** The fields that its code has beyond `expected` and `actual`. */
  details: object | undefined;
  /** The names or values among which to look for the one that was meant. */
  candidates: Iterable<unknown> | undefined;
  /** The message that a user's keyword gave. */
  ownMessage: string | undefined;
}

/** Takes the faults of one step at one value. */
export interface Report {
  readonly verdicts: Verdicts;
  readonly depth: number;
  /** The key of the value, if the step's schema is applied to it as a member or an item. */
  readonly key: Key | undefined;
  /** Whether enough faults have been found. */
  readonly isFull: boolean;
  /** Here `actual` must say nothing of the value. */
  add(code: string, expected?: unknown, actual?: unknown): Fault;
  /** Here `actual` is the value, or a measure of it. `path` leads from the value to the part that is at fault. */
  addShowing(code: string, expected: unknown, actual: unknown, path?: Path): Fault;
  /** The names that the object around the value could have had in its place; undefined if the schema names the value. */
  absentNames(): Iterable<string> | undefined;
}

/** One simple thing that is true of a value, or of a member below it. */
export interface Trait {
  readonly path: readonly string[];
  readonly verb: Verb;
  readonly object: string;
  readonly isNegated: boolean;
  /** The names, if it only says that members are present. */
  readonly names?: readonly string[];
}

export interface Describer {
  readonly phrases: Phrases;
  trait(verb: Verb, object: string): Trait;
  /** Undefined if the subschema is not simple. */
  traitsOf(schema: PlannedSchema): readonly Trait[] | undefined;
  traitsOfMember(name: string, schema: PlannedSchema): readonly Trait[] | undefined;
  /** What an item that passes a subschema is, as a statement. */
  statementOf(schema: PlannedSchema): string | undefined;
}
