// The walk for data in which no keyword looks at more than one value. No order can be told there, so it makes all changes
// at once. `generate.ts` writes its walks over parts as JavaScript.

import { passesQuickly } from '../../kernel/rules/evaluator';
import { CONTAINER, type JsonObject, typeOf } from '../../kernel/values/json';
import { hasMember, memberAt } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';
import { hasJsonForm, natureOf, setMember } from '../walking/copy';
import { writeNormalization } from './generate';
import type { Normalization } from './normalization';
import type { NormalizedPart, NormalizedParts } from './normalized-parts';

/** This walk recurses, so it leaves what lies deeper to the general one. */
export const LAST_STRAIGHT_DEPTH = 64;

/** Whoever has started a straight walk, and takes what that cannot do. */
export interface Caller {
  readonly run: Run;
  /** Whether containers are changed. Otherwise each is copied on its first change. */
  readonly ownsData: boolean;
  /** Set when something was met that may fail, so that the result needs a verdict. */
  needsVerdict: boolean;
  inGeneral(normalization: Normalization, value: unknown, depth: number): unknown;
  /** A new copy of the default for a part of a container, or undefined if there is none that would pass. */
  defaultFor(part: Normalization, container: object, depth: number): unknown;
  /** The default if it is the same wherever it is asked for, which must not be changed. */
  settledDefault(part: Normalization): { readonly value: unknown } | null;
  copyOf<Container extends object>(container: Container): Container;
}

/** Normalises the members or items of a container. */
export type PartsNormalizer = (
  normalization: Normalization,
  container: never,
  depth: number,
  caller: Caller,
) => unknown;

export function mayChangeIfValid({ hasTransforms, changesValidData }: Normalization, value: unknown): boolean {
  return hasTransforms || (changesValidData && typeof value === 'object' && value !== null);
}

export function normalizeValue(normalization: Normalization, value: unknown, depth: number, caller: Caller): unknown {
  const stays =
    !mayChangeIfValid(normalization, value) && passesQuickly(normalization.verdict, value, depth, caller.run);
  return stays ? value : changeValue(normalization, value, depth, caller);
}

/** The same for a value that fails, or that may change though it passes. */
export function changeValue(normalization: Normalization, value: unknown, depth: number, caller: Caller): unknown {
  const type = typeOf(value);
  if (type & CONTAINER && type & normalization.straightTypes)
    return normalizeParts(normalization, value as never, depth, caller);
  const { coercion, branchingSteps, verdict } = normalization;
  if (branchingSteps.length === 0 && !normalization.hasTransforms && (type & CONTAINER) === 0) {
    if (type & verdict.accepts) return value;
    const coerced = coercion ? coercion.apply(value, true) : value;
    if ((typeOf(coerced) & CONTAINER) === 0) {
      if (coerced === value || !passesQuickly(verdict, coerced, depth, caller.run)) caller.needsVerdict = true;
      return coerced;
    }
  }
  return caller.inGeneral(normalization, value, depth);
}

export const normalizeParts: PartsNormalizer = (normalization, container, depth, caller) => {
  if (normalization.generated === undefined) normalization.warm(caller.run, writeNormalization, caller);
  return (normalization.generated ?? interpretParts)(normalization, container, depth, caller);
};

/** Whether this walk can take a container: it is nothing but its own parts, and not too deep. */
export function canWalk({ marksParts }: Normalization, container: object, depth: number, run: Run): boolean {
  if (depth > LAST_STRAIGHT_DEPTH || depth > run.maxDepth || (marksParts && hasJsonForm(container))) return false;
  if (Array.isArray(container)) return true;
  return run.inheritedValue ? Object.getPrototypeOf(container) === Object.prototype : natureOf(container) === 'plain';
}

export const interpretParts: PartsNormalizer = (normalization, container: object, depth, caller) => {
  if (!canWalk(normalization, container, depth, caller.run)) return caller.inGeneral(normalization, container, depth);
  return Array.isArray(container)
    ? normalizeItems(normalization, container, depth + 1, caller)
    : normalizeMembers(normalization.parts, container as JsonObject, depth + 1, caller);
};

/** What becomes of a member; undefined if it is removed. */
export function normalizeMember(
  { normalization, isRemoved }: NormalizedPart,
  value: unknown,
  depth: number,
  caller: Caller,
) {
  if (isRemoved) return undefined;
  return normalization ? normalizeValue(normalization, value, depth, caller) : value;
}

function normalizeMembers(parts: NormalizedParts, object: JsonObject, depth: number, caller: Caller) {
  let target = (caller.ownsData ? object : undefined) as Record<string, unknown> | undefined;
  let required = 0;
  for (const name in object) {
    const value = memberAt(object, name);
    if (value === undefined) continue;
    const part = parts.member(name);
    const result = normalizeMember(part, value, depth, caller);
    if (part.isRequired && result !== undefined) required++;
    if (Object.is(result, value)) continue;
    target ??= caller.copyOf(object);
    if (result === undefined) delete target[name];
    else target[name] = result;
  }
  for (const { name, part } of parts.defaults) {
    if (hasMember(object, name)) continue;
    const value = caller.defaultFor(part.normalization as Normalization, object, depth);
    if (value === undefined) continue;
    target ??= caller.copyOf(object);
    setMember(target, name, value);
    if (part.isRequired) required++;
  }
  if (required < parts.requiredCount) caller.needsVerdict = true;
  return target ?? object;
}

function normalizeItems({ parts, verdict }: Normalization, items: unknown[], depth: number, caller: Caller) {
  let target = caller.ownsData ? items : undefined;
  for (let index = 0; index < items.length; index++) {
    const { normalization } = parts.item(index);
    const result = normalization ? normalizeValue(normalization, items[index], depth, caller) : items[index];
    if (Object.is(result, items[index])) continue;
    target ??= caller.copyOf(items);
    target[index] = result;
  }
  for (let index = items.length; index < parts.tupleLength; index++) {
    const { normalization } = parts.item(index);
    const value = normalization && caller.defaultFor(normalization, items, depth);
    if (value === undefined) break;
    target ??= caller.copyOf(items);
    target.push(value);
  }
  const { array } = verdict.rule;
  if (array && (items.length < array.min || items.length > array.max)) caller.needsVerdict = true;
  return target ?? items;
}
