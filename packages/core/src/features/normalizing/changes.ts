// The changes between a value and a result that shares with it all that did not change.

import { passesQuickly } from '../../kernel/rules/evaluator';
import type { RuleRef } from '../../kernel/rules/lowering';
import { CONTAINER, isObject, type JsonObject, typeOf } from '../../kernel/values/json';
import { hasOwnKey } from '../../kernel/values/members';
import { valueAt } from '../../kernel/values/pointer';
import { addMember, natureOf, setMember } from '../walking/copy';
import { type Replacement, withReplacements } from '../walking/replacements';
import type { Normalizer } from './normalizer';

/** After this many tries, defaults that spoil the value together are left out together. */
const THOROUGH_TRIES = 200;

interface Change extends Replacement {
  readonly isAddition: boolean;
}

function isSameContainer(before: unknown, after: unknown): before is JsonObject {
  return (
    (typeOf(before) & typeOf(after) & CONTAINER) !== 0 &&
    (Array.isArray(after) || natureOf(after as object) === 'plain')
  );
}

function listChanges(before: unknown, after: unknown, path: readonly string[], changes: Change[]): Change[] {
  if (Object.is(before, after)) return changes;
  if (!isSameContainer(before, after)) {
    changes.push({ path, value: after, isAddition: before === undefined });
    return changes;
  }
  for (const key of new Set([...Object.keys(before), ...Object.keys(after as object)]))
    listChanges(valueAt(before, [key]), valueAt(after, [key]), [...path, key], changes);
  return changes;
}

/** Makes those changes to a valid value that keep it valid. The result as a whole is known to fail. */
export function harmlessChanges(
  valid: unknown,
  result: unknown,
  verdict: RuleRef,
  depth: number,
  job: Normalizer,
): unknown {
  let value = valid;
  let tries = 0;

  function makeSome(changes: readonly Change[], isKnownToFail: boolean): void {
    job.spend(1 + (all.length >> 4));
    const changed = isKnownToFail ? undefined : withReplacements(value, changes, job);
    if (changed !== undefined && passesQuickly(verdict, changed, depth, job.run)) {
      value = changed;
    } else if (changes.length > 1 && (++tries < THOROUGH_TRIES || !changes.every(({ isAddition }) => isAddition))) {
      makeSome(changes.slice(0, changes.length >> 1), false);
      makeSome(changes.slice(changes.length >> 1), false);
    }
  }

  const all = listChanges(valid, result, [], []);
  makeSome(all, true);
  return value;
}

/** Makes the changes in the value itself, and gives it. Where it is no container, or not the same kind, it gives the result. */
export function writeBack(value: unknown, result: unknown): unknown {
  if (Object.is(value, result)) return value;
  if (isObject(value) && Array.isArray(result) && result.length > 0) result[0] = writeBack(value, result[0]);
  if (!isSameContainer(value, result)) return result;
  const target = value as Record<string, unknown>;
  const changed = result as JsonObject;
  for (const key of Object.keys(target)) {
    const before = target[key];
    if (!hasOwnKey(changed, key)) {
      if (before !== undefined) delete target[key];
    } else if (!Object.is(before, changed[key])) {
      const after = writeBack(before, changed[key]);
      if (!Object.is(after, before)) target[key] = after;
    }
  }
  const isPlain = !Array.isArray(target) && natureOf(target) === 'plain';
  for (const key of Object.keys(changed)) {
    if (isPlain && !hasOwnKey(target, key)) addMember(target, key, changed[key]);
    else if (!Object.prototype.propertyIsEnumerable.call(target, key)) setMember(target, key, changed[key]);
  }
  return value;
}
