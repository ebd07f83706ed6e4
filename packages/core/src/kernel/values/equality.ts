import type { JsonObject } from './json';
import { hasMember, memberAt, memberNames } from './members';
import type { Run } from './run';

/** Whether an object is more than its members, as a date, a map or an instance with `valueOf` or `toJSON` is. */
function isExotic(object: object): boolean {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype || prototype === null) return false;
  if (Object.prototype.toString.call(object) !== '[object Object]' || 'toJSON' in prototype) return true;
  let owner = prototype;
  while (owner !== null && !Object.hasOwn(owner, 'valueOf')) owner = Object.getPrototypeOf(owner);
  return owner !== null && Object.getPrototypeOf(owner) !== null;
}

/** Equality as JSON, where prototypes, the order of keys and undefined members make no difference; and beyond JSON by content. */
export function equal(a: unknown, b: unknown, depth: number, run: Run): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return run.wide?.equal(a, b) === true;
  if (depth > run.maxDepth) run.tooDeep();
  if (Array.isArray(a) || Array.isArray(b)) {
    if (!Array.isArray(a) || !Array.isArray(b) || a.length !== b.length) return false;
    for (let i = 0; i < a.length; i++) if (!equal(a[i], b[i], depth + 1, run)) return false;
    return true;
  }
  const [left, right] = [a as JsonObject, b as JsonObject];
  let count = 0;
  for (const name in left) {
    const value = memberAt(left, name);
    if (value === undefined) continue;
    if (!Object.hasOwn(right, name)) return false;
    const other = right[name];
    if (value !== other && !equal(value, other, depth + 1, run)) return false;
    count++;
  }
  const names = memberNames(right);
  if (names.length !== count || !names.every((name) => hasMember(left, name))) return false;
  return (!isExotic(left) && !isExotic(right)) || run.exotic.equal(left, right);
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) ^ (hash >>> 13);
}

/** A number that equal values share. Members are summed, since their order makes no difference. */
function hashOf(value: unknown, seed: number, depth: number, run: Run): number {
  const asNumber = run.wide?.keyOf(value);
  if (asNumber !== undefined) return hashOf(asNumber, seed, depth, run);
  if (typeof value === 'number' && (value | 0) === value) return mix(seed, value);
  let hash = seed;
  if (typeof value !== 'object' || value === null) {
    const text = String(value);
    for (let i = 0; i < text.length; i++) hash = mix(hash, text.charCodeAt(i));
    return mix(hash, (typeof value).length + (typeof value === 'string' ? 64 : 0));
  }
  if (depth > run.maxDepth) run.tooDeep();
  if (Array.isArray(value)) {
    for (const item of value) hash = mix(hash, hashOf(item, seed, depth + 1, run));
    return mix(hash, -1);
  }
  for (const part of isExotic(value) ? run.exotic.scalarsIn(value) : []) hash = (hash + hashOf(part, seed, 0, run)) | 0;
  for (const name of Object.keys(value)) {
    const member = (value as JsonObject)[name];
    if (member !== undefined)
      hash = (hash + mix(hashOf(name, seed, 0, run), mix(seed, hashOf(member, seed, depth + 1, run)))) | 0;
  }
  return mix(hash, -2);
}

/**
 * An index of some values, which starts empty. It gives the position of a value that equals the one it is asked about,
 * or -1. If it is also told that value's own position, it keeps that.
 */
export function indexOver(
  values: readonly unknown[],
  run: Run,
): (value: unknown, depth: number, position?: number) => number {
  // A seed that nobody knows keeps hostile values from all falling into one chain.
  const seed = (Math.random() * 2 ** 32) | 0;
  const [scalars, containers] = [new Map<unknown, number>(), new Map<unknown, number>()];
  const chain = new Int32Array(values.length);
  return (value, depth, position) => {
    const isHashed = typeof value === 'object' || (run.wide && typeof value !== 'string');
    const heads = isHashed ? containers : scalars;
    const key = isHashed ? hashOf(value, seed, depth, run) >> 1 : value;
    const head = heads.get(key) ?? -1;
    for (let at = head; at >= 0; at = chain[at] as number) if (equal(values[at], value, depth, run)) return at;
    if (position !== undefined && !Number.isNaN(value)) {
      chain[position] = head;
      heads.set(key, position);
    }
    return -1;
  };
}

/** The positions of the first two equal items, in about linear time. */
export function findDuplicate(items: readonly unknown[], depth: number, run: Run): number[] | undefined {
  if (items.length <= 20) {
    for (let later = 1; later < items.length; later++) {
      const item = items[later];
      for (let earlier = 0; earlier < later; earlier++) {
        const same =
          typeof item === 'object' || run.wide ? equal(item, items[earlier], depth + 1, run) : item === items[earlier];
        if (same) return [earlier, later];
      }
    }
    return undefined;
  }
  const find = indexOver(items, run);
  for (let later = 0; later < items.length; later++) {
    const earlier = find(items[later], depth + 1, later);
    if (earlier >= 0) return [earlier, later];
  }
  return undefined;
}

/** A membership test for a fixed list of values that a `Set` could not compare. */
export function containerTest(values: readonly unknown[], run: Run): (data: unknown) => boolean {
  if (values.length <= 8) return (data) => values.some((value) => equal(value, data, 0, run));
  const find = indexOver(values, run);
  for (const [position, value] of values.entries()) find(value, 0, position);
  return (data) => find(data, 0) >= 0;
}
