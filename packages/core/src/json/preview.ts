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

export function withArticle(typeName: string): string {
  if (/^(?:null|undefined|NaN|-?Infinity)$/.test(typeName)) return typeName;
  return `${'aeiou'.includes(typeName.charAt(0)) ? 'an' : 'a'} ${typeName}`;
}

/** A value for a message: short, on one line and quoted as JSON. */
export function preview(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value);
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
  return words.length < 2 ? (words[0] ?? '') : `${words.slice(0, -1).join(', ')} ${conjunction} ${words.at(-1)}`;
}
