// The kinds of value, as bits. A set of them is a number.

import type { TypeName } from '@polyschema/core';

export const STRING = 1;
export const NUMBER = 2;
export const TRUE = 4;
export const FALSE = 8;
export const NULL = 16;
export const ARRAY = 32;
export const OBJECT = 64;
/** What JSON has no form for, such as a function. */
export const FOREIGN = 128;
export const EVERY_KIND = 255;

export function kindsOfType(name: TypeName): number {
  const kinds = { string: STRING, number: NUMBER, integer: NUMBER, null: NULL, array: ARRAY, object: OBJECT };
  return name === 'boolean' ? TRUE | FALSE : kinds[name];
}

export function kindOf(value: unknown): number {
  if (value === null) return NULL;
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (typeof value === 'string') return STRING;
  if (typeof value === 'object') return Array.isArray(value) ? ARRAY : OBJECT;
  // A `bigint` or an `ExactNumber` is a number or foreign, as the options say.
  return Number.isFinite(value) ? NUMBER : NUMBER | FOREIGN;
}

export type Literal = string | number;

/** Whether TypeScript has a type for just this string or number. */
export function isLiteral(value: unknown): value is Literal {
  return typeof value === 'string' || Number.isFinite(value);
}

export const includes = (kinds: number, others: number): boolean => (kinds & others) === others;
