import { base64 } from './content.js';

export function int32(value: number): boolean {
  return (value | 0) === value;
}

/** The largest such integer is rounded up to 2 ** 63 when JSON is parsed, so that value passes unless its `numeral` is known. */
export function int64(value: number, numeral?: string): boolean {
  if (numeral !== undefined && Math.abs(value) === 2 ** 63 && /^-?\d+$/.test(numeral))
    return BigInt.asIntN(64, BigInt(numeral)) === BigInt(numeral);
  return Number.isInteger(value) && Math.abs(value) <= 2 ** 63;
}

/** In the range of single precision. Digits may be lost, or 0.1 would fail. */
export function float(value: number): boolean {
  return Number.isFinite(Math.fround(value));
}

export function double(value: number): boolean {
  return Number.isFinite(value);
}

/** RFC 4648, section 4, which allows no line breaks. */
export function byte(text: string): boolean {
  return !text.includes('\n') && base64(text) !== undefined;
}

/** Any string: the format only says how it is sent. */
export function binary(_text: string): boolean {
  return true;
}

/** Any string: the format only asks a user interface to hide it. */
export function password(_text: string): boolean {
  return true;
}
