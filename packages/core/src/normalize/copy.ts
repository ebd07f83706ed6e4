import type { JsonObject } from '../json/types';
import { memberNames } from '../runtime/equality';
import type { Run } from '../runtime/run';

/** Plain assignment would set the prototype for `__proto__`, and call any setter that is inherited. */
export function setMember(object: object, name: string, value: unknown): void {
  if (name in object)
    Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
  else (object as Record<string, unknown>)[name] = value;
}

/** Whether an object is just its members. Others, such as dates, are passed on as they are. */
export function isRecord(value: unknown): value is JsonObject {
  return typeof value === 'object' && Object.prototype.toString.call(value) === '[object Object]';
}

/** A deep copy of arrays and records. */
export function copy(value: unknown, depth: number, run: Run): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > run.maxDepth) run.tooDeep();
  if (Array.isArray(value)) {
    const items = [];
    for (const item of value) items.push(copy(item, depth + 1, run));
    return items;
  }
  if (!isRecord(value)) return value;
  const members = {};
  for (const name of memberNames(value)) setMember(members, name, copy(value[name], depth + 1, run));
  return members;
}

/** An object with some members set, or with undefined removed. Without changes it is the same object. */
export function withMembers(object: JsonObject, changes: ReadonlyMap<string, unknown>): JsonObject {
  if (changes.size === 0) return object;
  const result = {};
  for (const name of new Set([...memberNames(object), ...changes.keys()])) {
    const value = changes.has(name) ? changes.get(name) : object[name];
    if (value !== undefined) setMember(result, name, value);
  }
  return result;
}
