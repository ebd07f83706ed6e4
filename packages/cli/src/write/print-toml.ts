import { isObject } from '@polyschema/core/toolkit';
import { printableJson } from '../terminal';
import { needsNumeral, numeralOf } from '../values/numerals';

export const printTomlKey = (key: string) => (/^[\w-]+$/.test(key) ? key : printableJson(key));

export function printTomlInline(value: unknown): string {
  if (value === null) throw new Error('TOML has no way to write null');
  if (needsNumeral(value)) return numeralOf(value);
  if (typeof value === 'number' && !Number.isFinite(value))
    return String(value).replace('Infinity', 'inf').toLowerCase();
  if (Array.isArray(value)) return `[${value.map(printTomlInline).join(', ')}]`;
  if (!isObject(value)) return printableJson(value);
  const members = Object.entries(value).map(([key, part]) => printAssignment(key, part));
  return members.length === 0 ? '{}' : `{ ${members.join(', ')} }`;
}

export function printAssignment(key: string, value: unknown): string {
  return `${printTomlKey(key)} = ${printTomlInline(value)}`;
}

const isTableList = (value: unknown): value is Record<string, unknown>[] =>
  Array.isArray(value) && value.length > 0 && value.every(isObject);

/** The lines of a table after its header, and then the tables in it. */
function linesOf(table: Record<string, unknown>, path: readonly string[]): string[] {
  const [own, inner]: [string[], string[][]] = [[], []];
  for (const [key, value] of Object.entries(table)) {
    const below = [...path, printTomlKey(key)];
    if (isObject(value)) inner.push(['', `[${below.join('.')}]`], linesOf(value, below));
    else if (isTableList(value))
      for (const item of value) inner.push(['', `[[${below.join('.')}]]`], linesOf(item, below));
    else own.push(printAssignment(key, value));
  }
  return [...own, ...inner.flat()];
}

/** A document without its last line break. */
export function printToml(value: unknown): string {
  if (!isObject(value)) throw new Error('A TOML document is a table, so it cannot hold an array or a single value');
  return linesOf(value, []).join('\n').trimStart();
}
