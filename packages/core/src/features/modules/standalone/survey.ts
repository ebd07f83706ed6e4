// What some schemas can ask of the error pass. A module carries no code for anything else.

import type { Program } from '../../../kernel/engine/program';
import { isChoice, isUnconditional } from '../../../kernel/plan/closure';
import type { Plan } from '../../../kernel/plan/plan';
import { entryFor, type KindName, type PlannedChoice, type PlannedStep } from '../../../kernel/plan/planned-steps';
import { choiceOf } from '../../../kernel/rules/choice';
import { dispatchOf } from '../../../kernel/rules/dispatch';
import { refTo } from '../../../kernel/rules/lowering';
import { COMPOSITE, OBJECT, TYPE_BITS, type TypeMask, typeOf } from '../../../kernel/values/json';
import { DEFAULT_LIMITS } from '../../../kernel/values/limits';
import { isJunction } from '../../errors/checklist';
import { secretMapOf } from '../../errors/secret-map';
import { SENTENCES } from '../../errors/sentences';
import { isShortList } from '../../errors/shown';
import { applicatorOf, BY_KEY } from '../../walking/applicators';
import type { Need } from '../carried/needs';

/** Beside the kind itself. The errors of assertions are not listed, since their words are written in. */
const NEEDS_OF_KINDS: { readonly [Name in KindName]?: readonly Need[] } = {
  never: ['not-allowed', 'unexpected-item', 'unexpected-property'],
  required: ['missing-property'],
  unique: ['duplicate-items'],
  decode: ['invalid-content'],
  memberNames: ['invalid-name'],
  contains: ['too-few-matches', 'too-many-matches', 'descriptions'],
  not: ['forbidden-match', 'descriptions'],
  conditional: ['descriptions'],
  any: ['none-matched'],
  one: ['none-matched'],
};

/** The function of a keyword may report any built-in code, and gets its words. */
function needsOfCall(): Need[] {
  return [
    ...(Object.keys(SENTENCES) as Need[]),
    'invalid-name',
    'type',
    'values',
    'bound',
    'multipleOf',
    'pattern',
    'format',
  ];
}

export function typesWhereSeveralMayMatch(step: PlannedChoice): TypeMask {
  const choice = choiceOf(step);
  const dispatch = dispatchOf(choice);
  const isToldApart =
    dispatch?.untagged.length === 0 &&
    [dispatch.optional, ...dispatch.byTag.values()].every(({ length }) => length < 2);
  const types = TYPE_BITS.filter((type) => choice.candidates(type).length > 1 && !(type === OBJECT && isToldApart));
  return types.reduce((mask, type) => mask | type, 0);
}

function needsOfStep(step: PlannedStep): (Need | false)[] {
  const applicator = applicatorOf(step);
  return [
    step.kind,
    ...(step.kind === 'call' ? needsOfCall() : (entryFor<Need[]>(NEEDS_OF_KINDS, step) ?? [])),
    ...(step.kind === 'one' && typesWhereSeveralMayMatch(step) !== 0
      ? (['several-matched', 'descriptions'] as const)
      : []),
    step.kind === 'values' && step.values.some((value) => typeOf(value) & COMPOSITE) && 'compared constants',
    step.kind === 'values' && !isShortList(step.values) && 'long lists',
    step.kind === 'loop' && 'parts one by one',
    !!applicator && applicator !== BY_KEY && !isChoice(step) && !isUnconditional(step) && 'other applicators',
  ];
}

export function needsOf(programs: readonly Program[], plans: ReadonlySet<Plan>): Need[] {
  const ofPrograms = programs.flatMap(({ plainRoot, run, settings, limits }): (Need | false)[] => [
    secretMapOf(plainRoot) !== undefined && 'secrets',
    run.wide?.isExact === true && 'exact numbers',
    (run.inheritedValue ?? run.startPlaces) !== undefined && 'parts one by one',
    run.wide !== undefined && 'compared constants',
    limits.maxErrors > DEFAULT_LIMITS.maxErrors && 'many errors',
    settings.mode !== undefined && 'mode',
    settings.messages !== undefined && 'messages',
  ]);
  const ofPlans = [...plans].flatMap((plan) => [
    isJunction(plan) && ('junctions' as const),
    !refTo(plan).rule.isMerged && ('parts one by one' as const),
    ...plan.steps.flatMap(needsOfStep),
  ]);
  const choices = [...plans].flatMap(({ steps }) => steps.filter(isChoice));
  return [...ofPrograms, ...ofPlans, choices.length > 1 && ('several choices' as const)].filter(
    (need) => need !== false,
  );
}
