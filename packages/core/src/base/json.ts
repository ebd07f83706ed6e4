import { ExactNumber } from './exact-number';

export type TypeName = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';
export type JsonObject = Readonly<Record<string, unknown>>;

/** A schema as JSON. Any object type is taken, so that interfaces and frozen literals fit. */
export type Schema = boolean | object;

/** A set of types, one bit each. Every value has exactly one of the eight bits. */
export type TypeMask = number;

export const NULL = 1;
export const BOOLEAN = 2;
export const INTEGER = 4;
export const FRACTION = 8;
export const STRING = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON cannot hold: undefined, NaN, the infinities, functions, symbols and big integers. */
export const FOREIGN = 128;
export const NUMBER = 12;
export const CONTAINER = 96;
export const ANY = 255;

export const TYPE_BITS = [OBJECT, ARRAY, STRING, INTEGER, FRACTION, BOOLEAN, NULL, FOREIGN];

const MASKS: Record<TypeName, TypeMask> = {
  null: NULL,
  boolean: BOOLEAN,
  integer: INTEGER,
  number: NUMBER,
  string: STRING,
  array: ARRAY,
  object: OBJECT,
};

export function typeOf(value: unknown): TypeMask {
  if (typeof value === 'string') return STRING;
  if (typeof value === 'object') return value === null ? NULL : Array.isArray(value) ? ARRAY : OBJECT;
  if (typeof value === 'boolean') return BOOLEAN;
  return Number.isInteger(value) ? INTEGER : Number.isFinite(value) ? FRACTION : FOREIGN;
}

/** From 0 to 7, for one type. */
export function typeIndex(type: TypeMask): number {
  return 31 - Math.clz32(type);
}

export function maskOf(names: TypeName | readonly TypeName[] | undefined): TypeMask {
  if (names === undefined) return ANY;
  if (typeof names === 'string') return MASKS[names];
  let mask = 0;
  for (const name of names) mask |= MASKS[name];
  return mask;
}

export function isTypeName(name: unknown): name is TypeName {
  return typeof name === 'string' && Object.hasOwn(MASKS, name);
}

/** The JSON name of a value's type, or what JavaScript calls it if JSON has none. */
export function typeNameOf(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  return Array.isArray(value) ? 'array' : value instanceof ExactNumber ? 'number' : typeof value;
}

/** The same for a message, where an object that JSON has no form for goes by its class. */
export function kindNameOf(value: unknown): string {
  const tag = isObject(value) ? Object.prototype.toString.call(value).slice(8, -1) : 'Object';
  if (tag === 'Object') return typeNameOf(value);
  return tag === 'Date' ? 'date' : tag === 'RegExp' ? 'regular expression' : tag;
}

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isSchema(value: unknown): value is Schema {
  return typeof value === 'boolean' || isObject(value);
}

/** For the key of a `for...in`, where V8 can drop this test but not `Object.hasOwn`. */
export function hasOwnKey(object: object, key: string): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: see above.
  return Object.prototype.hasOwnProperty.call(object, key);
}

/** Whether every object inherits an enumerable member. */
export function isPrototypePolluted(): boolean {
  for (const _ in {}) return true;
  return false;
}
