// Which schemas the compact pass can explain.

import { isChoice, isUnconditional, mergedSteps, planForKey } from '../../../kernel/plan/closure';
import type { Plan } from '../../../kernel/plan/plan';
import { type PlannedChoice, type PlannedStep, subschemasOf } from '../../../kernel/plan/planned-steps';
import { choiceOf } from '../../../kernel/rules/choice';
import { affectsVerdict } from '../../../kernel/rules/lowering';
import { TYPE_BITS, type TypeMask } from '../../../kernel/values/json';
import { isIndex } from '../../../kernel/values/members';
import type { Need } from '../carried/needs';
import { typesWhereSeveralMayMatch } from './survey';

/** Any other need calls for the whole pass. */
// biome-ignore format: each line is one group.
const SERVED: readonly Need[] = [
  'type', 'values', 'bound', 'multipleOf', 'pattern', 'format', 'unique', 'required', 'never', 'wrongMode',
  'namedMembers', 'unnamedMembers', 'positions', 'items', 'all', 'reference', 'any', 'one',
  'default', 'mark', 'transform', 'discriminator',
  'not-allowed', 'unexpected-item', 'unexpected-property', 'missing-property', 'duplicate-items',
  'none-matched', 'several-matched', 'several choices', 'descriptions',
  'secrets', 'mode', 'messages', 'many errors',
];

/** The whole pass puts off work that is nested more deeply than its agenda allows, which changes the order of errors. */
const MOST_LEVELS = 30;

/** Whether the type of a value alone says that several branches pass, and which. */
function isSettledByType(step: PlannedChoice, type: TypeMask): boolean {
  const branches = choiceOf(step).candidates(type);
  // A failing item could be the reason that a branch which names its index passes.
  const namesIndex = (other: PlannedStep) => other.kind === 'namedMembers' && [...other.schemas.keys()].some(isIndex);
  return branches.every(({ rule }) => rule.accepts & type) && !mergedSteps(step.schemas).some(namesIndex);
}

function stepFits(step: PlannedStep, hasSecrets: boolean): boolean {
  if (step.keyword === undefined ? step.kind !== 'never' : !/^[\w$-]+$/.test(step.keyword)) return false;
  if (step.kind !== 'one') return true;
  const several = typesWhereSeveralMayMatch(step);
  return (
    !step.withoutMode && TYPE_BITS.every((type) => !(several & type) || (!hasSecrets && isSettledByType(step, type)))
  );
}

export function fitsCompactPass(roots: readonly Plan[], plans: ReadonlySet<Plan>, needs: ReadonlySet<string>): boolean {
  if (![...needs].every((need) => SERVED.includes(need as Need))) return false;
  const steps = [...plans].flatMap((plan) => plan.steps);
  // The words for the schema `false` depend on how it is applied, and are written in once.
  const refusing = [...roots, ...steps.flatMap(subschemasOf)].filter((plan) =>
    plan.steps.some(({ kind }) => kind === 'never'),
  );
  let level = roots;
  for (let count = 0; count < MOST_LEVELS; count++)
    level = [...new Set(level.flatMap((plan) => plan.steps.flatMap(subschemasOf)))];
  return (
    level.length === 0 &&
    new Set(refusing).size === refusing.length &&
    steps.every((step) => stepFits(step, needs.has('secrets')))
  );
}

/** For plans that fit: whether two steps may make one demand of one value. Steps that merely could are taken to. */
export function mayHaveDuplicates(plans: ReadonlySet<Plan>): boolean {
  return [...plans].some(({ steps }) => {
    const checking = steps.filter(affectsVerdict);
    const demands = checking.flatMap((step) => {
      if (step.kind === 'required') return step.names.map((name) => JSON.stringify([name, step.when]));
      return step.kind === 'bound' ? `${step.of} ${step.side} ${step.exclusive}` : step.kind;
    });
    const overlaps = (step: PlannedStep) =>
      isChoice(step) ||
      (isUnconditional(step) && checking.length + subschemasOf(step).length > 2) ||
      (step.kind === 'unnamedMembers' && checking.some((other) => namesAnotherOf(step, other))) ||
      (step.kind === 'items' &&
        checking.some((other) => other.kind === 'positions' && other.schemas.length > step.from));
    return new Set(demands).size < demands.length || checking.some(overlaps);
  });
}

function namesAnotherOf(unnamed: PlannedStep, other: PlannedStep): boolean {
  return other.kind === 'namedMembers' && [...other.schemas.keys()].some((name) => planForKey(unnamed, name));
}
