import { isExact, kindNameOf } from './json';

export const LONGEST_TEXT = 60;
const WITHOUT_ARTICLE = ['null', 'undefined', 'NaN', 'Infinity', '-Infinity'];

/** Whether a value has few enough parts to be shown whole. Cyclic values do not. */
export function isSmall(value: unknown): boolean {
  const parts = [value];
  for (const part of parts) {
    if (isExact(part)) return false;
    if (typeof part !== 'object' || part === null) continue;
    const members = Array.isArray(part) ? part : Object.values(part);
    if (parts.length + members.length > 40) return false;
    parts.push(...members);
  }
  return true;
}

/** Names such as `null` and `NaN` take no article. */
export function withArticle(typeName: string): string {
  if (WITHOUT_ARTICLE.includes(typeName)) return typeName;
  return ('aeioAEIO'.includes(typeName[0] as string) ? 'an ' : 'a ') + typeName;
}

/** A value for a message: short, on one line and quoted as JSON. */
export function preview(value: unknown): string {
  return previewWith(value, withArticle);
}

/** The same with other words for the type of a value that is too large to show. */
export function previewWith(value: unknown, nameType: (typeName: string) => string): string {
  if (typeof value === 'string') return JSON.stringify(shortened(value));
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (isExact(value)) return shortened(`${value}`);
  const kind = kindNameOf(value);
  if (kind === 'date') return `${nameType(kind)} (${(value as Date).toJSON() ?? 'invalid'})`;
  if (kind === 'regular expression') return `${nameType(kind)} (${String(value).slice(0, LONGEST_TEXT)})`;
  if ((kind === 'object' || kind === 'array') && isSmall(value)) {
    const json = jsonOf(value);
    if (json !== undefined && json.length <= LONGEST_TEXT) return json;
  }
  return nameType(kind);
}

function shortened(text: string): string {
  return text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
}

/** A `toJSON` may give nothing, or throw. */
function jsonOf(value: unknown): string | undefined {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

/** `a`, `a or b`, `a, b or c`. */
export function joinWords(words: readonly string[], conjunction = 'or'): string {
  let text = words[0] ?? '';
  for (let index = 1; index < words.length; index++)
    text += (index < words.length - 1 ? ', ' : ` ${conjunction} `) + words[index];
  return text;
}
