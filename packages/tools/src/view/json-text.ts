import { ExactNumber } from '@polyschema/core';

/** As `JSON.stringify` with an indent, but a big integer or an `ExactNumber` is written as its numeral. */
export function jsonText(value: unknown): string {
  // Each such number passes through as a string that starts with a mark, which no text in the value can foresee.
  const mark = `number${Math.random()}:`;
  function marked(this: Record<string, unknown>, key: string, part: unknown): unknown {
    const given = this[key];
    return typeof given === 'bigint' || given instanceof ExactNumber ? `${mark}${given}` : part;
  }
  return JSON.stringify(value, marked, 2).replace(new RegExp(`"${mark}([^"]+)"`, 'g'), '$1');
}
