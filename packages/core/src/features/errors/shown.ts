// What an error holds and says of a value.

import type { ValidationIssue } from '../../kernel/values/issue';
import { isExact, typeNameOf } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import type { Phrases, Verb } from '../../kernel/values/phrases';
import { valueAt } from '../../kernel/values/pointer';
import { isSmall, LONGEST_TEXT, preview, previewWith } from '../../kernel/values/preview';
import type { WideNumbers } from '../../kernel/values/run';
import { natureOf } from '../walking/copy';
import { nearestSpelling, type Spelling } from './nearest';
import type { Secrets } from './secrets';

/** So many errors of one call get a suggestion, and so many of their causes. */
export const MOST_SUGGESTIONS = 50;
const LONGEST_SHORT_LIST = 1000;

/** A value, or the name of its type if it is too large to stand in an error. */
export function showable(value: unknown): unknown {
  return typeof value === 'string' || typeof value === 'number' || isSmall(value) ? value : typeNameOf(value);
}

const isContainer = (value: unknown) => typeof value === 'object' && value !== null;

/** Whether an error must keep back the value at a place. Where there are secrets, an array or an object may always hold one. */
export function hides(secrets: Secrets | undefined, instanceLocation: string, value: unknown): boolean {
  return secrets !== undefined && (isContainer(value) || secrets.isSecret(instanceLocation));
}

/** Whether a value is a list that is cheap to copy for each error. */
export function isShortList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length <= LONGEST_SHORT_LIST && !value.some(isContainer);
}

/** A copy of the arrays and plain objects in a value. What is in `copies` already is not copied again. */
export function ownCopy(value: unknown, copies: Map<unknown, unknown>): unknown {
  const unfinished: Record<string, unknown>[] = [];
  function copyOf(part: unknown): unknown {
    if (!isContainer(part) || !(Array.isArray(part) || natureOf(part as object) === 'plain')) return part;
    return entryOf(copies, part, () => {
      const copy = Array.isArray(part)
        ? part.slice()
        : Object.setPrototypeOf({ ...(part as object) }, Object.getPrototypeOf(part));
      if (!Array.isArray(part) || part.some(isContainer)) unfinished.push(copy);
      return copy;
    });
  }
  const copy = copyOf(value);
  for (const parts of unfinished) for (const key of Object.keys(parts)) parts[key] = copyOf(parts[key]);
  return copy;
}

/** Gives an error the name or value that is nearest to its `actual`, and its message with that. */
export function withSuggestion(
  message: string,
  error: ValidationIssue,
  spellings: readonly Spelling[],
  taken: object | undefined,
  phrases: Phrases,
): string {
  const suggestion = typeof error.actual === 'string' ? nearestSpelling(error.actual, spellings, taken) : undefined;
  if (suggestion === undefined) return message;
  error.suggestion = suggestion.text;
  suggestion.quoted ??= preview(suggestion.text);
  return phrases.didYouMean(message, suggestion.quoted);
}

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

/** A demand, and what the value is or has instead unless that is a secret. */
export function withActual(demand: string, verb: Verb, actual: unknown, phrases: Phrases): string {
  return actual === undefined ? demand : phrases.but(demand, verb, quoted(actual, phrases));
}
