import type { JsonObject } from '../../kernel/values/json';

/** What an instance has under a name beyond its own enumerable members. What every object inherits does not count. */
export function inheritedValue(object: JsonObject, name: string): unknown {
  if (!(name in object) || Object.getPrototypeOf(object) === Object.prototype) return undefined;
  if (Object.prototype.propertyIsEnumerable.call(object, name) || name === 'constructor') return undefined;
  let owner = object;
  while (owner !== null && !Object.hasOwn(owner, name)) owner = Object.getPrototypeOf(owner);
  return owner !== null && Object.getPrototypeOf(owner) === null && Object.hasOwn(owner, 'hasOwnProperty')
    ? undefined
    : object[name];
}
