// Runs normalisations. `generate.ts` writes the walks over parts as JavaScript.

import { passesQuickly } from '../../kernel/rules/evaluator';
import { CONTAINER, type JsonObject, typeOf } from '../../kernel/values/json';
import { hasMember, memberAt } from '../../kernel/values/members';
import { deepCopy, natureOf, setMember } from '../walking/copy';
import { writeNormalization } from './generate';
import type { Normalization } from './normalization';
import type { NormalizeJob, PartsNormalizer } from './normalize-job';
import type { NormalizedPart, NormalizedParts } from './normalized-parts';

export function normalizeValue(
  normalization: Normalization,
  value: unknown,
  depth: number,
  isOwned: boolean,
  job: NormalizeJob,
): unknown {
  const mayChange =
    normalization.hasTransforms || (normalization.changesValidData && typeof value === 'object' && value !== null);
  if (!mayChange && passesQuickly(normalization.verdict, value, depth, job.run)) return value;
  return changeValue(normalization, value, depth, isOwned, job);
}

/** The same for a value that fails, or that may change though it passes. */
export function changeValue(
  normalization: Normalization,
  value: unknown,
  depth: number,
  isOwned: boolean,
  job: NormalizeJob,
): unknown {
  const type = typeOf(value);
  if (type & normalization.straightTypes) return normalizeParts(normalization, value as never, depth, isOwned, job);
  const { coercion, branchingSteps, verdict } = normalization;
  if (branchingSteps.length === 0 && !normalization.hasTransforms) {
    if (type & verdict.accepts) return value;
    const coerced = type & CONTAINER || !coercion ? value : coercion.apply(value, true);
    if ((typeOf(coerced) & CONTAINER) === 0) {
      if (coerced === value || !passesQuickly(verdict, coerced, depth, job.run)) job.needsVerdict = true;
      return coerced;
    }
  }
  return job.inGeneral(normalization, value, depth, isOwned);
}

export const normalizeParts: PartsNormalizer = (normalization, container, depth, isOwned, job) => {
  if (normalization.generated === undefined) normalization.warm(job.run, writeNormalization, job);
  return (normalization.generated ?? interpretParts)(normalization, container, depth, isOwned, job);
};

export const interpretParts: PartsNormalizer = (normalization, container: object, depth, isOwned, job) => {
  if (depth > job.lastDepth) return job.partsInNextStage(normalization, container, depth);
  if (Array.isArray(container)) {
    const { wrappedDepth } = job;
    if (job.wrappers?.has(container)) job.wrappedDepth = depth + 1;
    const items = normalizeItems(normalization, container, depth + 1, isOwned, job);
    job.wrappedDepth = wrappedDepth;
    return items;
  }
  const nature = natureOf(container, job.run);
  // What it inherits is not walked.
  if (job.run.inheritedValue && Object.getPrototypeOf(container) !== Object.prototype) job.needsVerdict = true;
  if (nature === 'opaque') {
    job.needsVerdict = true;
    return container;
  }
  if (nature === 'plain' || job.isInPlace)
    return normalizeMembers(normalization.parts, container as JsonObject, depth + 1, isOwned, job);
  // An instance was not copied with the rest of the data. If it has to change, a plain copy takes its place.
  const result = normalizeMembers(normalization.parts, container as JsonObject, depth + 1, false, job);
  return result === container ? container : deepCopy(result, depth, job.run);
};

/** What becomes of a member; undefined if it is removed. */
export function normalizeMember(
  part: NormalizedPart,
  value: unknown,
  depth: number,
  isOwned: boolean,
  job: NormalizeJob,
) {
  const { normalization, isRemoved } = part;
  if (isRemoved || (normalization?.isStripped === null && job.isStripped(normalization, value, depth)))
    return undefined;
  return normalization ? normalizeValue(normalization, value, depth, isOwned, job) : value;
}

function normalizeMembers(
  parts: NormalizedParts,
  object: JsonObject,
  depth: number,
  isOwned: boolean,
  job: NormalizeJob,
) {
  let target = (isOwned ? object : undefined) as Record<string, unknown> | undefined;
  let required = 0;
  for (const name in object) {
    const value = memberAt(object, name);
    if (value === undefined) continue;
    const part = parts.named.get(name) ?? parts.otherMembers ?? parts.unnamed(name);
    job.run.places?.note(depth, target ?? object, name);
    const result = normalizeMember(part, value, depth, isOwned, job);
    if (part.isRequired && result !== undefined) required++;
    if (Object.is(result, value)) continue;
    target ??= job.copyOf(object);
    if (result === undefined) delete target[name];
    else target[name] = result;
  }
  for (const { name, part } of parts.defaults) {
    if (hasMember(object, name, job.run)) continue;
    job.run.places?.note(depth, target ?? object, name);
    const value = job.defaultFor(part.normalization as Normalization, object, depth, isOwned);
    if (value === undefined) continue;
    target ??= job.copyOf(object);
    setMember(target, name, value);
    if (part.isRequired) required++;
  }
  if (required < parts.requiredCount) job.needsVerdict = true;
  return target ?? object;
}

function normalizeItems(owner: Normalization, items: unknown[], depth: number, isOwned: boolean, job: NormalizeJob) {
  const { positions, otherItems, tupleLength } = owner.parts;
  let target = isOwned ? items : undefined;
  for (let index = 0; index < items.length; index++) {
    const { normalization } = positions[index] ?? otherItems;
    job.run.places?.note(depth, target ?? items, index);
    const result = normalization ? normalizeValue(normalization, items[index], depth, isOwned, job) : items[index];
    if (Object.is(result, items[index])) continue;
    target ??= job.copyOf(items);
    target[index] = result;
  }
  for (let index = items.length; index < tupleLength; index++) {
    const { normalization } = positions[index] as NormalizedPart;
    job.run.places?.note(depth, target ?? items, index);
    const value = normalization && job.defaultFor(normalization, items, depth, isOwned);
    if (value === undefined) break;
    target ??= job.copyOf(items);
    target.push(value);
  }
  const { array } = owner.verdict.rule;
  if (array && (items.length < array.min || items.length > array.max)) job.needsVerdict = true;
  return target ?? items;
}
