import { ExactNumber, readNumber, toPointer } from '@polyschema/core';
import { setMember } from '@polyschema/core/toolkit';
import { isHuge, locate, type Outline, type Reading, type SourceDocument } from './document';
import { JsonDocument } from './json';
import { ReadError } from './source';

/** A double holds any fifteen digits, unless the exponent is extreme. Written out, the pattern lets a search skip ahead. */
const LONG_DIGITS = new RegExp('[\\d.]'.repeat(16));
const MAY_BE_INEXACT = /\d[\d_.]{15}|[\d.]e[-+]?\d{3}|0x[\da-f_]{13}/i;
const LONG_JSON_NUMBER = /(?<![\w."])[-+]?(?:[\d.]{16,}(?:e[-+]?\d+)?|[\d.]+e[-+]?\d{3,}|0x[\da-f]{13,})/gi;

/** The number that a numeral of any syntax spells. `double` is what its parser made of it. */
function exactly(typed: string, double = Number(typed)): number | ExactNumber {
  const sign = typed.startsWith('-') ? '-' : '';
  let digits = typed.replace(/^[-+]|_/g, '');
  // YAML 1.1 has octal numbers with only a zero before them.
  if (/^0[0-7]+$/.test(digits) && Number(digits) !== Math.abs(double)) digits = `0o${digits}`;
  if (/^0(?:b[01]+|o[0-7]+|x[\da-f]+)$/i.test(digits)) digits = String(BigInt(digits));
  const numeral = sign + digits.replace(/^0+(?=\d)|\.(?!\d)/g, '').replace(/^\./, '0.');
  if (!/^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i.test(numeral) || Number(numeral) !== double) return double;
  // A double holds 2 ** 63, but is printed as 9223372036854776000.
  const isPrintedOtherwise = isHuge(double) && Number(double.toPrecision(15)) !== double;
  return isPrintedOtherwise ? new ExactNumber(numeral) : readNumber(numeral);
}

/** Tells which doubles of a document may have been rounded; undefined if none was. */
function suspectsIn(document: SourceDocument): ((double: number) => boolean) | undefined {
  if (!(document instanceof JsonDocument)) {
    return MAY_BE_INEXACT.test(document.source.text.slice(document.outline.start, document.outline.end))
      ? () => true
      : undefined;
  }
  if (document.roundings === 'none' || (document.roundings === 'long' && !LONG_DIGITS.test(document.text)))
    return undefined;
  const sizes = new Set<number>();
  for (const [typed] of document.text.matchAll(LONG_JSON_NUMBER)) {
    const digits = typed.replace(/^[-+]/, '');
    const size = Number(digits);
    const isShortest = size <= Number.MAX_SAFE_INTEGER && String(size) === digits;
    if (!isShortest && exactly(digits) instanceof ExactNumber) sizes.add(size);
  }
  return sizes.size > 0 ? (double) => sizes.has(Math.abs(double)) : undefined;
}

/** Puts an `ExactNumber` in the place of each number that a double has changed. */
export function withExactNumbers(reading: Reading): Reading {
  const isSuspect = reading instanceof ReadError ? undefined : suspectsIn(reading);
  if (reading instanceof ReadError || !isSuspect) return reading;
  const { text } = reading.source;
  const path: string[] = [];

  const restore = (value: unknown): unknown => {
    if (typeof value === 'number' && isSuspect(value)) {
      let outline: Outline | undefined = locate(reading, toPointer(path));
      while (outline && text[outline.start] === '*') outline = outline.also?.at(-1);
      return outline ? exactly(text.slice(outline.start, outline.end).replace(/^["']|["']$/g, ''), value) : value;
    }
    if (typeof value !== 'object' || value === null) return value;
    for (const [key, part] of Object.entries(value)) {
      path.push(key);
      const exact = restore(part);
      if (exact instanceof ExactNumber) setMember(value, key, exact);
      path.pop();
    }
    return value;
  };

  const warnings = reading.warnings.filter(({ code }) => code !== 'inexact-number');
  const value = restore(reading.value);
  return Object.assign(reading, { value, warnings });
}
