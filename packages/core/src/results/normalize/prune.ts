import { isObject, type JsonObject, typeOf } from '../../base/json';
import { stepsInForce } from '../../evaluate/in-force';
import type { Program } from '../../evaluate/program';
import { passesQuickly } from '../../evaluate/verdict';
import { plansForKey } from '../../plan/closure';
import type { Normalization } from '../../rules/normalization';
import { natureOf } from '../../runtime/copy';
import { memberNames } from '../../runtime/equality';
import type { Key } from '../../steps/kind';
import { harmlessChanges } from './changes';
import type { Normalizer } from './normalizer';

/**
 * Removes the members that no subschema in force speaks of, from each object for which some subschema lists members.
 * A member stays if the value is valid with it and not without.
 */
export function prune(
  program: Program,
  job: Normalizer,
  normalization: Normalization,
  value: unknown,
  depth: number,
): unknown {
  if (!Array.isArray(value) && !(isObject(value) && natureOf(value) !== 'opaque')) return value;
  const { run } = program;
  if (depth > run.maxDepth) run.tooDeep();
  const { plans, verdict } = normalization;
  const steps = stepsInForce(program, plans, value, depth);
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
    program.enter(container, key, depth);
    const result = isWalked ? prune(program, job, normalization.of(applied), part, depth + 1) : part;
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
