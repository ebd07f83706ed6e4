import { isObject } from '@polyschema/core/toolkit';
import type { Outline, SourceDocument } from '@polyschema/node';

/** A number that a double would change, as JSON spells it. */
export class Numeral {
  constructor(readonly text: string) {}

  /** `JSON.stringify` cannot write one, and the printer learns that in this way. */
  toJSON(): never {
    throw this;
  }
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !(value instanceof Numeral);

const DECIMAL = /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d+))?$/i;

/** A double holds any fifteen digits, unless the exponent is extreme. */
const MAY_BE_INEXACT = /\d[\d_.]{15}|[\d.]e[-+]?\d{3,}(?![\w-])|0x[\da-f_]{13}/i;

/** The same text for all spellings of one number. */
export function canonical(number: number | Numeral): string {
  const text = typeof number === 'number' ? String(number) : number.text;
  const [, sign, whole, fraction = '', exponent = '0'] = DECIMAL.exec(text) ?? [];
  if (whole === undefined) return text;
  const digits = (whole + fraction).replace(/^0+/, '');
  const significant = digits.replace(/0+$/, '');
  const power = BigInt(exponent) + BigInt(digits.length - significant.length - fraction.length);
  return significant === '' ? '0' : `${sign === '-' ? '-' : ''}${significant}e${power}`;
}

/** The number that was read from a text in any syntax, as a `Numeral` if writing the double would change it. */
export function exactly(value: number, typed: string): number | Numeral {
  const sign = typed.startsWith('-') ? '-' : '';
  let digits = typed.replace(/^[-+]|_/g, '');
  // YAML 1.1 has octal numbers with only a zero before them.
  if (/^0[0-7]+$/.test(digits) && Number(digits) !== Math.abs(value)) digits = `0o${digits}`;
  if (/^0[box][\da-f]+$/i.test(digits)) digits = String(BigInt(digits));
  if (!DECIMAL.test(digits) || Number(sign + digits) !== value) return value;
  const numeral = new Numeral(sign + digits.replace(/^0+(?=\d)|\.(?!\d)/g, '').replace(/^\./, '0.'));
  return canonical(numeral) === canonical(value) ? value : numeral;
}

/** A copy with each value that is no container changed. */
export function mapLeaves(value: unknown, change: (leaf: unknown) => unknown): unknown {
  if (Array.isArray(value)) return value.map((item) => mapLeaves(item, change));
  if (!isRecord(value)) return change(value);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, mapLeaves(part, change)]));
}

/** A document's value with its numbers as they were typed. It is the value itself if none can differ. */
export function exactValueOf(document: SourceDocument): unknown {
  const { text } = document.source;
  // The documents of a YAML file share one text, and finding the end of JSON takes a pass of its own.
  const own =
    text.length < 1000 || document.outline.part ? text : text.slice(document.outline.start, document.outline.end);
  if (!MAY_BE_INEXACT.test(own)) return document.value;
  const exact = (value: unknown, outline: Outline | undefined): unknown => {
    if (typeof value === 'number') {
      let typed = outline;
      while (typed && text[typed.start] === '*') typed = typed.also?.at(-1);
      return typed ? exactly(value, text.slice(typed.start, typed.end).replace(/^["']|["']$/g, '')) : value;
    }
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([key, part]) => [key, exact(part, outline?.parts?.get(key))]);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  };
  return exact(document.value, document.outline);
}

const isNumber = (value: unknown) => typeof value === 'number' || value instanceof Numeral;

/** Equality of values that may hold numerals. The order of members does not count. */
export function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (isNumber(a) && isNumber(b)) return canonical(a) === canonical(b);
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
  if (!isRecord(a) || !isRecord(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && isSame(a[key], b[key]));
}
