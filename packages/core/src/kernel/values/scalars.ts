import type { Run } from './run';

export function countCodePoints(text: string): number {
  let count = text.length;
  // V8 answers this at once for a text of one byte to the letter.
  if (count > 20 && !/[\udc00-\udfff]/.test(text)) return count;
  for (let i = 1; i < text.length; i++) {
    if ((text.charCodeAt(i) & 0xfc00) === 0xdc00 && (text.charCodeAt(i - 1) & 0xfc00) === 0xd800) count--;
  }
  return count;
}

/** A number as `0.DIGITS` times ten to the `magnitude`. The digits have no zero at either end, and zero has none. */
export interface Decimal {
  readonly sign: number;
  readonly digits: string;
  readonly magnitude: number;
}

/** Reads a numeral as JSON or JavaScript writes it. */
export function decimalOf(numeral: string): Decimal {
  const [, whole = '', fraction = '', exponent = 0] = /^[+-]?(\d*)\.?(\d*)(?:e(.+))?/i.exec(numeral) as RegExpExecArray;
  const all = whole + fraction;
  let [start, end] = [0, all.length];
  while (all[start] === '0') start++;
  while (end > start && all[end - 1] === '0') end--;
  const sign = numeral[0] === '-' ? -1 : 1;
  if (all === '') return { sign, digits: '1', magnitude: Infinity };
  if (start === end) return { sign: 0, digits: '', magnitude: 0 };
  return { sign, digits: all.slice(start, end), magnitude: whole.length - start + Number(exponent) };
}

/** The power of ten of a decimal's last digit. */
export function exponentOf({ digits, magnitude }: Decimal): number {
  return magnitude - digits.length;
}

export function isMultiple(number: Decimal, divisor: Decimal): boolean {
  const shift = exponentOf(number) - exponentOf(divisor);
  if (number.sign === 0 || shift < 0 || shift === Infinity) return number.sign === 0;
  // More zeros than the divisor has factors of two and five change nothing.
  const zeros = '0'.repeat(Math.min(shift, 4 * divisor.digits.length));
  return !(BigInt(number.digits + zeros) % BigInt(divisor.digits));
}

/** Divides doubles as they were written in decimal, so that 19.99 is a multiple of 0.01. */
export function multipleTest(divisor: number, run: Run): (value: number) => boolean {
  const read = (value: number) => decimalOf(run.wide?.numeralOf(value) ?? `${value}`);
  const decimal = read(divisor);
  const scale = Number(`1e${Math.max(0, -exponentOf(decimal))}`);
  const scaledDivisor = Math.round(divisor * scale);
  // Up to 15 digits and 10^22, doubles hold decimals exactly enough to stand in for them.
  const fitsDouble = scale <= 1e22 && scaledDivisor < 1e15;
  return (value) => {
    const scaled = Math.round(value * scale);
    if (fitsDouble && Math.abs(scaled) < 1e15) return scaled / scale === value && scaled % scaledDivisor === 0;
    return isMultiple(read(value), decimal);
  };
}
