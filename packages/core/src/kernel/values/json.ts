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
/** What `===` cannot compare: containers, and what JSON cannot hold. */
export const COMPOSITE = 224;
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

/** Whether a value is a `bigint` or an `ExactNumber`. The latter is a function, so that nothing walks it as an object. */
export function isExact(value: unknown): value is bigint | { readonly numeral: string } {
  const numeral = typeof value === 'function' && (value as { numeral?: unknown }).numeral;
  return typeof value === 'bigint' || typeof numeral === 'string';
}

/** The JSON name of a value's type, or what JavaScript calls it if JSON has none. */
export function typeNameOf(value: unknown): string {
  if (value === null || (typeof value === 'number' && !Number.isFinite(value))) return String(value);
  return Array.isArray(value) ? 'array' : typeof value === 'function' && isExact(value) ? 'number' : typeof value;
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

/** One value or a list of them, as a list. */
export function listOf<Item>(given: Item | readonly Item[] | undefined): readonly Item[] {
  return Array.isArray(given) ? given : given === undefined ? [] : [given as Item];
}
