import type { Reading } from './document';
import { tryJson } from './json';
import { caught, SourceText } from './source';
import type { Syntax } from './syntax';

/**
 * The documents in a text, with a `ReadError` in place of each that cannot be read.
 * Each library is loaded when a text needs it, and valid JSON needs none.
 */
export async function parseText(text: string, syntax: Exclude<Syntax, 'jsonl'>): Promise<Reading[]> {
  const source = new SourceText(text);
  try {
    if (syntax === 'yaml') return (await import('./yaml')).readYaml(source);
    if (syntax === 'toml') return [(await import('./toml')).readToml(source)];
    if (syntax === 'json5') return [(await import('./json5')).readJson5(source)];
    return [tryJson(text) ?? (await import('./jsonc')).readJsonc(source, syntax)];
  } catch (error) {
    return [caught(error)];
  }
}
