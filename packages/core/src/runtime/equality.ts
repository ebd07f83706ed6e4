import type { JsonObject } from '../base/json';
import type { DepthLimit } from './run';

/** It reads nothing that is inherited, since a getter may have effects. The first test is the quick one. */
export function hasMember(object: JsonObject, name: string): boolean {
  return (
    Object.hasOwn(object, name) &&
    Object.prototype.propertyIsEnumerable.call(object, name) &&
    object[name] !== undefined
  );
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
    if (!Object.hasOwn(left, name) || left[name] === undefined) continue;
    if (!Object.hasOwn(right, name) || !equal(left[name], right[name], depth + 1, limit)) return false;
    count++;
  }
  const names = memberNames(right);
  return names.length === count && names.every((name) => hasMember(left, name));
}

export function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (hash >>> 13);
}

/** A number that equal values share. Members are summed, since their order makes no difference. */
export function hashOf(value: unknown, seed: number, depth: number, limit: DepthLimit): number {
  if (typeof value === 'number' && (value | 0) === value) return mix(seed, value);
  let hash = seed;
  if (typeof value !== 'object' || value === null) {
    const text = String(value);
    for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
    return mix(hash, (typeof value).length + (typeof value === 'string' ? 64 : 0));
  }
  if (depth > limit.maxDepth) limit.tooDeep();
  if (Array.isArray(value)) {
    for (const item of value) hash = mix(hash, hashOf(item, seed, depth + 1, limit));
    return mix(hash, -1);
  }
  for (const name of Object.keys(value)) {
    const member = (value as JsonObject)[name];
    if (member !== undefined)
      hash = (hash + mix(hashOf(name, seed, 0, limit), mix(seed, hashOf(member, seed, depth + 1, limit)))) | 0;
  }
  return mix(hash, -2);
}

/**
 * An index of some values, which starts empty. It gives the position of a value that equals the one it is asked about,
 * or -1. If it is also told that value's own position, it keeps that.
 */
export function indexOver(
  values: readonly unknown[],
  limit: DepthLimit,
): (value: unknown, depth: number, position?: number) => number {
  // A seed that nobody knows keeps hostile values from all falling into one chain.
  const seed = (Math.random() * 2 ** 32) | 0;
  const [scalars, containers] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const chain = new Int32Array(values.length);
  return (value, depth, position) => {
    const heads = typeof value === 'object' ? containers : scalars;
    const key = typeof value === 'object' ? hashOf(value, seed, depth, limit) >> 1 : value;
    const head = heads.get(key) ?? -1;
    for (let at = head; at >= 0; at = chain[at] as number) if (equal(values[at], value, depth, limit)) return at;
    if (position !== undefined && !Number.isNaN(value)) {
      chain[position] = head;
      heads.set(key, position);
    }
    return -1;
  };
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
  const find = indexOver(items, limit);
  for (let later = 0; later < items.length; later++) {
    const earlier = find(items[later], depth + 1, later);
    if (earlier >= 0) return [earlier, later];
  }
  return undefined;
}

/** A membership test for a fixed list of arrays and objects. */
export function containerTest(values: readonly unknown[], limit: DepthLimit): (data: unknown) => boolean {
  if (values.length <= 8) return (data) => values.some((value) => equal(value, data, 0, limit));
  const find = indexOver(values, limit);
  for (const [position, value] of values.entries()) find(value, 0, position);
  return (data) => find(data, 0) >= 0;
}
