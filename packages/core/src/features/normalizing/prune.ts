import { plansForKey } from '../../kernel/plan/closure';
import { passesQuickly } from '../../kernel/rules/evaluator';
import type { Key } from '../../kernel/schema/steps';
import { isObject, type JsonObject, typeOf } from '../../kernel/values/json';
import { memberNames } from '../../kernel/values/members';
import { natureOf } from '../walking/copy';
import { stepsInForce } from '../walking/in-force';
import { enterPart } from '../walking/verdicts';
import { harmlessChanges } from './changes';
import type { Normalization } from './normalization';
import type { Normalizer } from './normalizer';

/**
 * Removes the members that no subschema in force speaks of, from each object for which some subschema lists members.
 * A member stays if the value is valid with it and not without.
 */
export function prune(job: Normalizer, normalization: Normalization, value: unknown, depth: number): unknown {
  if (!Array.isArray(value) && !(isObject(value) && natureOf(value) !== 'opaque')) return value;
  const { run } = job;
  if (depth > run.maxDepth) run.tooDeep();
  const { plans, verdict } = normalization;
  const steps = stepsInForce(plans, value, depth);
  const isListed =
    steps.some(({ kind }) => kind === 'namedMembers') &&
    !steps.some((step) => step.kind === 'unevaluated' && step.of === 'members');
  const isRequired = (name: string) => steps.some((step) => step.kind === 'required' && step.names.includes(name));

  const container = value as JsonObject;
  let copy: Record<Key, unknown> | undefined;
  for (const key of Array.isArray(value) ? value.keys() : memberNames(container)) {
    const [part, applied] = [container[key], plansForKey(steps, key)];
    const isRemoved = applied.length === 0 && typeof key === 'string' && isListed && !isRequired(key);
    const isWalked = applied.length > 0 && typeof part === 'object';
    enterPart(run, container, key, depth);
    const result = isWalked ? prune(job, normalization.of(applied), part, depth + 1) : part;
    if (!isRemoved && Object.is(result, part)) continue;
    copy ??= job.copyOf(container);
    if (isRemoved) delete copy[key];
    else copy[key] = result;
  }
  if (!copy) return value;

  const pruned = job.inPlaceOf(container, copy, depth);
  const isSpoilt =
    !(normalization.straightTypes & typeOf(value)) &&
    !passesQuickly(verdict, pruned, depth, run) &&
    passesQuickly(verdict, value, depth, run);
  return isSpoilt ? harmlessChanges(value, pruned, verdict, depth, job) : pruned;
}
