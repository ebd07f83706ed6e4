import { isObject, typeNameOf } from './types';

const LONGEST_TEXT = 60;
const MOST_LISTED = 10;

/** Whether a value has few enough parts to be shown whole. Cyclic values do not. */
export function isSmall(value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (typeof part === 'bigint') return false;
    if (typeof part !== 'object' || part === null) continue;
    const members = Array.isArray(part) ? part : Object.values(part);
    if (parts.length + members.length > 40) return false;
    parts.push(...members);
  }
  return true;
}

const ARTICLES = new Map(
  [
    'a string',
    'a number',
    'an integer',
    'a boolean',
    'an array',
    'an object',
    'a function',
    'a symbol',
    'a bigint',
  ].map((phrase) => [phrase.split(' ')[1], phrase]),
);

/** Names such as `null` and `NaN` take none. */
export function withArticle(typeName: string): string {
  return ARTICLES.get(typeName) ?? typeName;
}

/** A value for a message: short, on one line and quoted as JSON. */
export function preview(value: unknown): string {
  if (typeof value === 'string') {
    if (value.length > LONGEST_TEXT) return JSON.stringify(`${value.slice(0, LONGEST_TEXT)}…`);
    return /^[ !#-[\]-~]*$/.test(value) ? `"${value}"` : JSON.stringify(value);
  }
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if ((isObject(value) || Array.isArray(value)) && isSmall(value)) {
    const json = JSON.stringify(value);
    if (json.length <= LONGEST_TEXT) return json;
  }
  return withArticle(typeNameOf(value));
}

/** Previews of the first few values, and a count of the rest. */
export function previews(values: readonly unknown[]): string[] {
  const shown = values.slice(0, MOST_LISTED).map(preview);
  if (values.length > MOST_LISTED) shown.push(`one of ${values.length - MOST_LISTED} more`);
  return shown;
}

/** `a`, `a or b`, `a, b or c`. */
export function joinWords(words: readonly string[], conjunction = 'or'): string {
  let text = words[0] ?? '';
  for (let index = 1; index < words.length; index++)
    text += (index < words.length - 1 ? ', ' : ` ${conjunction} `) + words[index];
  return text;
}
