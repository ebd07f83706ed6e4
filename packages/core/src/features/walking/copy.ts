import type { JsonObject } from '../../kernel/values/json';
import { hasOwnKey, memberAt } from '../../kernel/values/members';
import type { Run } from '../../kernel/values/run';

/** Plain assignment would set the prototype for `__proto__`, and call any setter that is inherited. */
export function setMember(object: object, name: string, value: unknown): void {
  if (name in object)
    Object.defineProperty(object, name, { value, enumerable: true, writable: true, configurable: true });
  else (object as Record<string, unknown>)[name] = value;
}

/**
 * What an object that is no array consists of. A `plain` one is just its members. An `instance` of a class may be more,
 * so it is not copied needlessly. An `opaque` one, such as a date or whatever has a `toJSON`, is never looked into.
 */
export function natureOf(object: object, run?: Run): 'plain' | 'instance' | 'opaque' {
  const prototype = Object.getPrototypeOf(object);
  if (prototype === Object.prototype) return 'plain';
  if (Object.prototype.toString.call(object) !== '[object Object]') return 'opaque';
  if (prototype === null) return 'plain';
  if ('toJSON' in prototype) return 'opaque';
  // What it inherits counts, and a copy would lose that.
  if (run?.inheritedValue && Object.keys(prototype).length > 0) return 'instance';
  // By the name, because `Object` itself differs from realm to realm; and by the descriptor, which runs no getter.
  const maker = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  return typeof maker === 'function' && maker.name !== 'Object' ? 'instance' : 'plain';
}

/** A deep copy of arrays and plain objects, without undefined members. */
export function deepCopy(value: unknown, depth: number, run: Run): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (depth > run.maxDepth) run.tooDeep();
  if (Array.isArray(value)) {
    const items = new Array(value.length);
    for (let index = 0; index < items.length; index++) {
      const item = value[index];
      items[index] = typeof item === 'object' ? deepCopy(item, depth + 1, run) : item;
    }
    return items;
  }
  if (natureOf(value, run) !== 'plain') return value;

  const members: Record<string, unknown> = {};
  for (const name in value) {
    const member = memberAt(value, name);
    if (member === undefined) continue;
    addMember(members, name, typeof member === 'object' ? deepCopy(member, depth + 1, run) : member);
  }
  return members;
}

/** A spread is no faster on objects of many shapes, and V8 is very slow to add a member to its result. */
export function shallowCopy(object: object): object {
  const members = {};
  for (const name in object) if (hasOwnKey(object, name)) addMember(members, name, (object as JsonObject)[name]);
  return members;
}

/** `setMember` for a plain object that does not have the name yet. */
export function addMember(object: Record<string, unknown>, name: string, value: unknown): void {
  if (hasOwnKey(Object.prototype, name)) setMember(object, name, value);
  else object[name] = value;
}

/** Whether JSON writes an object as something other than its own members. */
export function hasJsonForm(object: object): object is { toJSON(): unknown } {
  return typeof (object as JsonObject).toJSON === 'function' && !ArrayBuffer.isView(object);
}

const originals = /* @__PURE__ */ new WeakMap<object, object>();

/** The instance that `copyOfInstance` has made an object from, or else that object. */
export function originalOf(object: object): object {
  return originals.get(object) ?? object;
}

/** A shallow copy of the same class. It cannot have the private fields, so a getter that needs them reads the original. */
export function copyOfInstance(instance: object): object {
  const original = originalOf(instance);
  const copy = Object.setPrototypeOf(shallowCopy(instance), Object.getPrototypeOf(instance));
  originals.set(copy, original);
  for (let owner = original; owner !== null && owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, property] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      const { get, enumerable } = property;
      if (Object.hasOwn(copy, name) || (owner === original ? enumerable : !get)) continue;
      function ownOrOriginal(): unknown {
        try {
          return get?.call(copy) ?? get?.call(original);
        } catch {
          return get?.call(original);
        }
      }
      const unlisted = { configurable: true, enumerable: false };
      Object.defineProperty(copy, name, { ...property, ...unlisted, ...(get && { get: ownOrOriginal }) });
    }
  }
  return copy;
}
