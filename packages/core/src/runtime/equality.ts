import type { JsonObject } from '../json/types';
import type { Run } from './run';

type DepthLimit = Pick<Run, 'maxDepth' | 'tooDeep'>;

export function hasMember(object: JsonObject, name: string): boolean {
  return object[name] !== undefined && Object.prototype.propertyIsEnumerable.call(object, name);
}

/** The keys that JSON would write. */
export function memberNames(object: JsonObject): string[] {
  return Object.keys(object).filter((name) => object[name] !== undefined);
}

/** Equality as JSON: prototypes, the order of keys and undefined members make no difference. */
export function equal(a: unknown, b: unknown, depth: number, limit: DepthLimit): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  if (depth > limit.maxDepth) limit.tooDeep();
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!equal(a[i], b[i], depth + 1, limit)) return false;
    return true;
  }
  const [left, right] = [a as JsonObject, b as JsonObject];
  let count = 0;
  for (const name in left) {
    if (left[name] === undefined || !Object.hasOwn(left, name)) continue;
    if (!Object.hasOwn(right, name) || !equal(left[name], right[name], depth + 1, limit)) return false;
    count++;
  }
  const names = memberNames(right);
  return names.length === count && names.every((name) => hasMember(left, name));
}

/** A text that two JSON values share exactly when they are equal. */
export function fingerprint(value: unknown, depth: number, limit: DepthLimit): string {
  if (typeof value === 'string') return `"${value.length}"${value}`;
  if (typeof value !== 'object' || value === null) return String(value);
  if (depth > limit.maxDepth) limit.tooDeep();
  let text = '';
  if (Array.isArray(value)) {
    for (const item of value) text += `${fingerprint(item, depth + 1, limit)},`;
    return `[${text}]`;
  }
  for (const name of memberNames(value as JsonObject).sort()) {
    text += `${name.length}"${name}${fingerprint((value as JsonObject)[name], depth + 1, limit)},`;
  }
  return `{${text}}`;
}

/** The positions of the first two equal items, in about linear time. */
export function findDuplicate(items: readonly unknown[], depth: number, limit: DepthLimit): number[] | undefined {
  if (items.length <= 20) {
    for (let later = 1; later < items.length; later++) {
      const item = items[later];
      for (let earlier = 0; earlier < later; earlier++) {
        const same = typeof item === 'object' ? equal(item, items[earlier], depth + 1, limit) : item === items[earlier];
        if (same) return [earlier, later];
      }
    }
    return undefined;
  }
  const scalars = new Map<unknown, number>();
  const containers = new Map<unknown, number>();
  for (let later = 0; later < items.length; later++) {
    const item = items[later];
    const seen = typeof item === 'object' ? containers : scalars;
    const key = typeof item === 'object' ? fingerprint(item, depth + 1, limit) : item;
    const earlier = seen.get(key);
    if (earlier !== undefined && !Number.isNaN(item)) return [earlier, later];
    seen.set(key, later);
  }
  return undefined;
}

/** A membership test for a fixed list of arrays and objects. */
export function containerTest(values: readonly unknown[], limit: DepthLimit): (data: unknown) => boolean {
  if (values.length <= 8) return (data) => values.some((value) => equal(value, data, 0, limit));
  const prints = new Set(values.map((value) => fingerprint(value, 0, limit)));
  return (data) => prints.has(fingerprint(data, 0, limit));
}
