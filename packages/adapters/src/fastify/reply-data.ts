// Reads a reply as Fastify's serialiser does: along its schema, so that getters count and unlisted members are not touched.
import { setMember } from '@polyschema/core/toolkit';
import type { Shape } from './shape';

/** Stands for a value that holds itself. That matters only if it is still there when the reply is written. */
class Cycle {
  /** `JSON.stringify` gives a key. Without one, `strip` only asks whether there is something to take out. */
  toJSON(key?: string): void {
    if (key !== undefined) throw new TypeError('The reply holds itself');
  }
}

/** The values that are being read, outermost first. */
type Way = [value: unknown, shape: Shape][];

/** A day or a time alone is the local one, as in Fastify's serialiser. */
function dateIn(shape: Shape, date: Date): unknown {
  const [types, formats] = [shape.valuesOf('type'), shape.valuesOf('format')];
  if (Number.isNaN(date.getTime())) return null;
  if (!types.includes('string') && (types.includes('integer') || types.includes('number'))) return date.getTime();
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
  if (formats.includes('date-time')) return date.toISOString();
  return formats.includes('date')
    ? local.slice(0, 10)
    : formats.includes('time')
      ? local.slice(11, 19)
      : date.toISOString();
}

function bigintIn(shape: Shape, value: bigint): unknown {
  const types = shape.valuesOf('type');
  if (types.includes('string') && !types.includes('integer') && !types.includes('number')) return `${value}`;
  return Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

/** Fastify hands over an error as an object that inherits from it, and whose own members are not enumerable. */
function ownNames(object: object): string[] {
  if (!(object instanceof Error)) return Object.keys(object);
  return [...Object.keys(Object.getPrototypeOf(object)), ...Object.getOwnPropertyNames(object)];
}

function membersOf(object: object, shape: Shape, around: Way): object {
  const data = {};
  for (const name of new Set([...ownNames(object), ...shape.names])) {
    if (!shape.isOpen && !shape.names.has(name)) continue;
    if ((name === 'stack' && object instanceof Error) || (name === '__proto__' && !Object.hasOwn(object, name)))
      continue;
    const member = dataOf(object[name as never], shape.member(name), name, around);
    if (member !== undefined) setMember(data, name, member);
  }
  return data;
}

/** A copy that is JSON, but for integers too large for a double. It is undefined for what JSON leaves out. */
export function dataOf(given: unknown, shape: Shape, key = '', around: Way = []): unknown {
  if (given instanceof Date) return dateIn(shape, given);
  if (typeof given === 'bigint') return bigintIn(shape, given);
  const toJSON = typeof given === 'object' && (given as { toJSON?: unknown } | null)?.toJSON;
  const value: unknown = typeof toJSON === 'function' ? toJSON.call(given, key) : given;
  if (typeof value === 'number') return Number.isFinite(value) ? value : null;
  if (typeof value === 'function' || typeof value === 'symbol') return undefined;
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof String || value instanceof Number || value instanceof Boolean) return value.valueOf();
  // A value may come again under a schema that lists fewer of its members.
  if (around.some(([outer, outerShape]) => outer === given && outerShape === shape)) return new Cycle();
  around.push([given, shape]);
  const data = Array.isArray(value)
    ? Array.from(value, (item, index) => dataOf(item, shape.item(index), `${index}`, around) ?? null)
    : membersOf(value, shape, around);
  around.pop();
  return data;
}
