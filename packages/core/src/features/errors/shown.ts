// What an error holds and says of a value.

import { isExact } from '../../kernel/values/json';
import type { Phrases } from '../../kernel/values/phrases';
import { valueAt } from '../../kernel/values/pointer';
import { LONGEST_TEXT, previewWith } from '../../kernel/values/preview';
import type { WideNumbers } from '../../kernel/values/run';

/** The same as `previewWith`, and several times as fast for the plain words that most errors are about. */
export function quoted(value: unknown, { typeName }: Phrases): string {
  if (typeof value === 'number') return `${value}`;
  if (typeof value !== 'string' || value.length > LONGEST_TEXT) return previewWith(value, typeName);
  for (let index = 0; index < value.length; index++) {
    const code = value.charCodeAt(index);
    if (code < 32 || code > 126 || code === 34 || code === 92) return JSON.stringify(value);
  }
  return `"${value}"`;
}

/** An error is plain data, so a number that is no double stands in it as its numeral. */
export function asJson(value: unknown, exact: WideNumbers): unknown {
  if (isExact(value)) return isExact(exact.narrow(value)) ? exact.numeralOf(value) : exact.narrow(value);
  if (Array.isArray(value) && value.some(isExact)) return value.map((item) => asJson(item, exact));
  const listed = valueAt(value, ['values']);
  return Array.isArray(listed) && listed.some(isExact)
    ? { ...(value as object), values: asJson(listed, exact) }
    : value;
}
