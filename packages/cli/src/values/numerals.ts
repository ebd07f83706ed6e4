import { ExactNumber } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';

/** Whether JavaScript would print another number: 2 ** 63 is a double, but is printed as 9223372036854776000. */
export function needsNumeral(value: unknown): value is number | ExactNumber {
  if (typeof value !== 'number') return value instanceof ExactNumber;
  return Number.isInteger(value) && !Number.isSafeInteger(value) && Number(value.toPrecision(15)) !== value;
}

/** A number as JSON spells it. */
export function numeralOf(number: number | ExactNumber): string {
  return String(typeof number === 'number' && needsNumeral(number) ? BigInt(number) : number);
}

/** The same text for all spellings of one number. */
export function canonical(number: number | ExactNumber): string {
  const text = numeralOf(number);
  const [, sign, whole, fraction = '', exponent = '0'] = /^(-?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?$/i.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, '');
  const significant = digits.replace(/0+$/, '');
  const power = BigInt(exponent) + BigInt(digits.length - significant.length - fraction.length);
  return significant === '' ? '0' : `${sign}${significant}e${power}`;
}

/** A copy with each value that is no container changed. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  if (!isObject(value)) return change(value);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapLeaves(part, change)]));
}

const isNumber = (value: unknown) => typeof value === 'number' || value instanceof ExactNumber;

/** Equality of values that may hold exact numbers, or NaN. The order of members does not count. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return canonical(a) === canonical(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (!isObject(a) || !isObject(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]));
}
