// Numbers that are no finite doubles: big integers and `ExactNumber`s with `exactNumbers`, and the infinities with
// `values: 'javascript'`. Here they are called wide.

import { ExactNumber } from '../base/exact-number';
import type { DataModel } from './run';

/** A number as `0.DIGITS` times ten to the `magnitude`. The digits have no zero at either end, and zero has none. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly magnitude: number;
}

/** What a step demands of a number that its ordinary check cannot judge. */
export interface NumberCheck {
  readonly test: 'number' | 'integer' | 'integerAsWritten' | 'min' | 'above' | 'max' | 'below' | 'multiple';
  readonly operand: string;
}

export function isWide(value: unknown, model: DataModel): boolean {
  if (value === Infinity || value === -Infinity) return model.isJavaScript;
  const isExactNumber = typeof value === 'function' && typeof (value as { numeral?: unknown }).numeral === 'string';
  return model.isExact && (isExactNumber || typeof value === 'bigint');
}

/** A double stands for its shortest decimal, but a huge one of many digits for the integer that it really is. */
export function numeralOf(value: unknown): string {
  if (typeof value === 'function') return (value as unknown as { numeral: string }).numeral;
  const isHuge = Number.isInteger(value) && !Number.isSafeInteger(value);
  return `${isHuge && Number((value as number).toPrecision(15)) !== value ? BigInt(value as number) : value}`;
}

export function decimalOf(numeral: string): Decimal {
  const sign = numeral[0] === '-' ? -1 : 1;
  if (numeral.endsWith('Infinity')) return { sign, digits: '1', magnitude: Infinity };
  const parts = numeral.slice(sign < 0 ? 1 : 0).split(/e/i);
  const [whole = '', fraction = ''] = (parts[0] as string).split('.');
  const all = whole + fraction;
  let [start, end] = [0, all.length];
  while (all[start] === '0') start++;
  while (end > start && all[end - 1] === '0') end--;
  if (start === end) return { sign: 0, digits: '', magnitude: 0 };
  return { sign, digits: all.slice(start, end), magnitude: whole.length - start + Number(parts[1] || 0) };
}

export function compareDecimals(a: Decimal, b: Decimal): number {
  if (a.sign !== b.sign) return a.sign - b.sign;
  if (a.magnitude !== b.magnitude) return a.magnitude < b.magnitude ? -a.sign : a.sign;
  return a.digits === b.digits ? 0 : a.digits < b.digits ? -a.sign : a.sign;
}

/** A text that equal numbers share, in whichever form they come; undefined for any other value. */
export function numberKey(value: unknown, model: DataModel): string | undefined {
  if (!Number.isFinite(value) && !isWide(value, model)) return undefined;
  const { sign, digits, magnitude } = decimalOf(numeralOf(value));
  return `${sign} ${digits} ${magnitude}`;
}

/** The double that stands for just this number, if there is one. */
export function losslessDouble(numeral: string): number | undefined {
  const double = Number(numeral);
  return compareDecimals(decimalOf(numeral), decimalOf(numeralOf(double))) === 0 ? double : undefined;
}

/** A type check fails whatever is no number. The other checks pass it, as their keywords do. */
export function numberHolds({ test, operand }: NumberCheck, value: unknown, model: DataModel): boolean {
  const isTypeCheck = operand === '';
  if (!Number.isFinite(value) && !isWide(value, model)) return !isTypeCheck;
  const numeral = numeralOf(value);
  const number = decimalOf(numeral);
  const places = number.magnitude - number.digits.length;
  if (test === 'number') return true;
  if (isTypeCheck) return places >= 0 && places < Infinity && (test === 'integer' || /^-?\d+$/.test(numeral));
  const other = decimalOf(operand);
  if (test !== 'multiple') {
    const order = compareDecimals(number, other);
    return test === 'min' ? order >= 0 : test === 'above' ? order > 0 : test === 'max' ? order <= 0 : order < 0;
  }
  const shift = places - (other.magnitude - other.digits.length);
  if (number.sign === 0 || shift < 0 || shift === Infinity) return number.sign === 0;
  // More zeros than the divisor has factors of two and five change nothing.
  const zeros = '0'.repeat(Math.min(shift, 4 * other.digits.length));
  return BigInt(number.digits + zeros) % BigInt(other.digits) === BigInt(0);
}

/** For a reader: the number that a JSON numeral spells, as a double if that loses nothing, and else as an `ExactNumber`. */
export function readNumber(numeral: string): number | ExactNumber {
  if (numeral.length <= 15 && !/e/i.test(numeral)) return Number(numeral);
  return losslessDouble(numeral) ?? new ExactNumber(numeral);
}
