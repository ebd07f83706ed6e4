// Text from a schema, written so that it stays text.

import { printable } from '@polyschema/core/toolkit';

export function stringLiteral(text: string): string {
  const escaped = text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t');
  return `'${printable(escaped)}'`;
}

export function memberKey(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : stringLiteral(name);
}

/** The key of an index signature for the names that start with a text. */
export function prefixKey(prefix: string): string {
  return `[key: \`${prefix.replace(/[`\\$]/g, '\\$&')}\${string}\`]`;
}

/** No line of the result can end a comment, or be read as a tag or a directive such as `@ts-ignore`. */
export function commentText(text: string): string {
  const lines = text.split(/\r\n|[\n\r\u0085\u2028\u2029]/).map((line) => printable(line, '\t').trimEnd());
  return lines
    .join('\n')
    .replaceAll('*/', '*\\/')
    .replace(/(?<=^|[\s*/{])@/g, '\\@')
    .replace(/\n{3,}/g, '\n\n')
    .trim();
}

/** A value as JSON on one line. Undefined if it has no such form. */
export function commentValue(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value);
  try {
    const json = JSON.stringify(value);
    return (
      json &&
      printable(json)
        .replaceAll('*/', '*\\/')
        .replace(/(?<=[\s*/{])@/g, '\\u0040')
    );
  } catch {
    return undefined;
  }
}

/** As a literal, an expression with classes of Unicode would be worked out by every program that loads this file. */
export const unicodeRegex = (source: string) => new RegExp(source, 'gu');
