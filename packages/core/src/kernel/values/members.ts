// What counts as a member of an object: an own, enumerable property that is not undefined, as JSON would write it.

import type { JsonObject } from './json';
import type { Run } from './run';

/** For the key of a `for…in`, where V8 can drop this test but not `Object.hasOwn`. */
export function hasOwnKey(object: object, name: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above.
  return Object.prototype.hasOwnProperty.call(object, name);
}

/** The member under a key of `for…in`, or undefined if that is none. Every loop over members reads them through this. */
export function memberAt(object: object, name: string): unknown {
  return hasOwnKey(object, name) ? (object as JsonObject)[name] : undefined;
}

export function memberNames(object: JsonObject): string[] {
  return Object.keys(object).filter((name) => object[name] !== undefined);
}

/** It reads nothing that is inherited, since a getter may have effects, unless the run counts such members. */
export function hasMember(object: JsonObject, name: string, run?: Run): boolean {
  if (Object.hasOwn(object, name) && Object.prototype.propertyIsEnumerable.call(object, name))
    return object[name] !== undefined;
  return run?.inheritedValue?.(object, name) !== undefined;
}

/** Whether a key is one that JavaScript keeps apart, as it does the indexes of an array. */
export function isIndex(key: string): boolean {
  return /^(?:0|[1-9]\d{0,8})$/.test(key);
}

/** Whether every object inherits an enumerable member. */
export function isPrototypePolluted(): boolean {
  for (const _ in {}) return true;
  return false;
}
