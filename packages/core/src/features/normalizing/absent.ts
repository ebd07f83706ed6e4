// The option `absent`.

import { planForKey } from '../../kernel/plan/closure';
import type { Plan } from '../../kernel/plan/plan';
import type { PlannedStep } from '../../kernel/plan/planned-steps';
import type { Key } from '../../kernel/schema/steps';
import { equal } from '../../kernel/values/equality';
import { isObject } from '../../kernel/values/json';
import { natureOf } from '../walking/copy';
import { possibleSteps } from '../walking/possible';
import { enterPart } from '../walking/verdicts';
import { valueSetOf } from './coercion';
import { Draft, hasParts, keysOf } from './copies';
import type { GeneralWalk } from './general';
import type { Normalization } from './normalization';

function names(step: PlannedStep, value: unknown): boolean {
  return step.kind === 'values'
    ? valueSetOf(step).has(value)
    : step.kind === 'type' && value === null && step.types.includes('null');
}

function possiblePlansFor(steps: readonly PlannedStep[], key: Key): Plan[] {
  const byKey = steps.flatMap((step) => planForKey(step, key) ?? []);
  const of = typeof key === 'number' ? 'items' : 'members';
  return byKey.length > 0
    ? byKey
    : steps.flatMap((step) => (step.kind === 'unevaluated' && step.of === of ? step.schema : []));
}

/**
 * A value without the members that count as not given, from the inside out. One stays if any subschema that may apply names
 * its value. So a branch has another go, at `onlyRefused` members: those that only another branch names.
 */
export function withoutAbsent(
  walk: GeneralWalk,
  normalization: Normalization,
  value: unknown,
  depth: number,
  onlyRefused = false,
): unknown {
  const { absent, run } = walk;
  if (!absent || !hasParts(value)) return value;
  if (depth > run.maxDepth) run.tooDeep();
  const steps = normalization.plans.flatMap(possibleSteps);
  if (steps.some((step) => names(step, value))) return value;
  const draft = new Draft(walk.copies, value);
  for (const key of keysOf(value)) {
    const plans = possiblePlansFor(steps, key);
    const part = plans.length > 0 ? normalization.of(plans) : undefined;
    enterPart(run, value, key, depth);
    const result = part ? withoutAbsent(walk, part, value[key], depth + 1, onlyRefused) : value[key];
    const isAbsent =
      typeof key === 'string' &&
      !(isObject(result) && natureOf(result) !== 'plain') &&
      absent.some((listed) => Object.is(listed, result) || equal(listed, result, 0, run)) &&
      !plans.flatMap(possibleSteps).some((step) => names(step, result)) &&
      !(onlyRefused && (!part || walk.seemsToPass(part, result, depth + 1)));
    if (isAbsent) draft.remove(key);
    else draft.set(key, value[key], result);
  }
  return draft.value;
}
