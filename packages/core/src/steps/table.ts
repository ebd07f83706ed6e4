import type { PlannedSchema, StepKind } from './kind';
import { type AllStep, allKind, type ReferenceStep, referenceKind } from './kinds/all';
import { type BoundStep, boundKind } from './kinds/bound';
import { type CallStep, callKind, type TransformStep } from './kinds/call';
import { type ChoiceStep, choiceKind } from './kinds/choice';
import {
  type ConditionalStep,
  conditionalKind,
  type DependentStep,
  dependentKind,
  type ProbeStep,
  probeKind,
} from './kinds/conditional';
import { type ContainsStep, containsKind } from './kinds/contains';
import { type DecodeStep, decodeKind } from './kinds/decode';
import { type FormatStep, formatKind } from './kinds/format';
import {
  type DefaultStep,
  type DiscriminatorStep,
  hintKind,
  type MarkStep,
  type MessageStep,
  type RemarkStep,
} from './kinds/hints';
import { type ItemsStep, itemsKind, type PositionsStep, positionsKind } from './kinds/items';
import { type LoopStep, loopKind } from './kinds/loop';
import { type MemberNamesStep, memberNamesKind } from './kinds/member-names';
import {
  type MatchingMembersStep,
  type NamedMembersStep,
  namedMembersKind,
  type OtherMembersStep,
  unnamedMembersKind,
} from './kinds/members';
import { type RejectionsStep, rejectionsKind, type WrongModeStep, wrongModeKind } from './kinds/mode';
import { type MultipleOfStep, multipleOfKind, type PreparedMultipleOfStep } from './kinds/multiple-of';
import { type NeverStep, neverKind } from './kinds/never';
import { notKind } from './kinds/not';
import { type PatternStep, patternKind } from './kinds/pattern';
import { type RequiredStep, requiredKind } from './kinds/required';
import { type TypeStep, typeKind } from './kinds/type';
import { type UnevaluatedStep, unevaluatedKind } from './kinds/unevaluated';
import { type UniqueStep, uniqueKind } from './kinds/unique';
import { type PreparedValuesStep, type ValuesStep, valuesKind } from './kinds/values';
import type { ArrayStep, ClauseStep, ObjectStep } from './parts';

/** What keywords mean, in terms that belong to no draft. `keyword` names another keyword to blame for a failure. */
export type Step<Sub = PlannedSchema> = (
  | NeverStep
  | TypeStep
  | ValuesStep
  | BoundStep
  | MultipleOfStep
  | PatternStep
  | FormatStep
  | UniqueStep
  | RequiredStep
  | NamedMembersStep<Sub>
  | MatchingMembersStep<Sub>
  | OtherMembersStep<Sub>
  | MemberNamesStep<Sub>
  | PositionsStep<Sub>
  | ItemsStep<Sub>
  | ContainsStep<Sub>
  | UnevaluatedStep<Sub>
  | DecodeStep<Sub>
  | AllStep<Sub>
  | { kind: 'any' | 'one'; schemas: readonly Sub[] }
  | { kind: 'reference' | 'not' | 'probe'; schema: Sub }
  | ConditionalStep<Sub>
  | DependentStep<Sub>
  | DefaultStep
  | DiscriminatorStep
  | RemarkStep
  | MessageStep
) & { keyword?: string };

/** The steps that the planner makes from the other fields of a keyword, and for a loop. */
export type ImpliedStep<Sub> = CallStep<Sub> | TransformStep | MarkStep | LoopStep;

/** A step as the rest of the engine sees it. */
export type PreparedStep<Sub> =
  | ObjectStep<Sub>
  | ArrayStep<Sub>
  | ClauseStep<Sub>
  | NeverStep
  | TypeStep
  | PreparedValuesStep
  | BoundStep
  | PreparedMultipleOfStep
  | PatternStep
  | UnevaluatedStep<Sub>
  | AllStep<Sub>
  | ReferenceStep<Sub>
  | ChoiceStep<Sub>
  | ProbeStep<Sub>
  | ConditionalStep<Sub>
  | DefaultStep
  | DiscriminatorStep
  | RemarkStep
  | MessageStep
  | TransformStep
  | MarkStep
  | WrongModeStep
  | RejectionsStep<Sub>;

type KindName = Step['kind'] | PreparedStep<never>['kind'];

type Prepared<Name> =
  PreparedStep<PlannedSchema> extends infer Any
    ? Any extends { kind: infer Kind }
      ? Name extends Kind
        ? Any
        : never
      : never
    : never;

/** Both ways to select members without naming them become one kind when they are prepared. */
type KindTable = {
  [Name in KindName]: StepKind<
    Prepared<Name extends 'matchingMembers' | 'otherMembers' ? 'unnamedMembers' : Name>,
    never
  >;
};

const KINDS: KindTable = {
  never: neverKind,
  type: typeKind,
  values: valuesKind,
  bound: boundKind,
  multipleOf: multipleOfKind,
  pattern: patternKind,
  format: formatKind,
  unique: uniqueKind,
  required: requiredKind,
  namedMembers: namedMembersKind,
  matchingMembers: unnamedMembersKind,
  otherMembers: unnamedMembersKind,
  unnamedMembers: unnamedMembersKind,
  memberNames: memberNamesKind,
  positions: positionsKind,
  items: itemsKind,
  contains: containsKind,
  unevaluated: unevaluatedKind,
  decode: decodeKind,
  all: allKind,
  reference: referenceKind,
  any: choiceKind,
  one: choiceKind,
  not: notKind,
  probe: probeKind,
  conditional: conditionalKind,
  dependent: dependentKind,
  default: hintKind,
  discriminator: hintKind,
  remark: hintKind,
  message: hintKind,
  transform: hintKind,
  call: callKind,
  loop: loopKind,
  mark: hintKind,
  wrongMode: wrongModeKind,
  rejections: rejectionsKind,
};

export type AnyStepKind = StepKind<PreparedStep<PlannedSchema>, object>;

export function kindNamed(name: string): AnyStepKind {
  if (!Object.hasOwn(KINDS, name)) throw new Error(`there is no step of the kind "${name}"`);
  return KINDS[name as KindName] as AnyStepKind;
}
