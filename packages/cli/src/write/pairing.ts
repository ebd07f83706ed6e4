// Which member of a changed object is which of the original? A member that is found again keeps its text.
import { isObject } from '@polyschema/core/toolkit';
import { isSame } from '../values/numerals';

type Container = Record<string, unknown>;

/** Of the same sort, and with something in common. */
function isAlike(a: unknown, b: unknown): boolean {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length;
  return isObject(a) && isObject(b) && Object.keys(a).some((key) => Object.hasOwn(b, key));
}

function isSameSort(a: unknown, b: unknown): boolean {
  return Array.isArray(a) === Array.isArray(b) && isObject(a) === isObject(b) && typeof a === typeof b;
}

/**
 * The original key for each key of `after` that has one. With `findsRenamed`, that may be another key, as `definitions`
 * is for `$defs`.
 */
export function pairMembers(before: Container, after: Container, findsRenamed: boolean): Map<string, string> {
  const pairs = new Map<string, string>();
  const free = new Set(Object.keys(before));
  const pairBy = (find: (key: string) => string | undefined) => {
    for (const key of Object.keys(after)) {
      const original = pairs.has(key) ? undefined : find(key);
      if (original !== undefined && free.delete(original)) pairs.set(key, original);
    }
  };
  if (findsRenamed) {
    pairBy((key) => (free.has(key) && isSameSort(before[key], after[key]) ? key : undefined));
    for (const fits of [isSame, isAlike])
      pairBy((key) => [...free].find((original) => fits(before[original], after[key])));
  }
  pairBy((key) => key);
  return pairs;
}
