import JSON5 from 'json5';
import type { SourceDocument } from './document';
import { JsonDocument } from './json';
import { placeAt, type SourceText, syntaxError } from './source';

function readName(token: string): string {
  if (token.includes('\\')) return Object.keys(JSON5.parse(`{${token}:0}`))[0] as string;
  return /^["']/.test(token) ? token.slice(1, -1) : token;
}

export function readJson5(source: SourceText): SourceDocument {
  let value: unknown;
  try {
    value = JSON5.parse(source.text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    const reason = message.includes('end of input') ? 'The text ends too soon' : 'Unexpected character in JSON5';
    const offset = source.offsetAt({ line: lineNumber, column: columnNumber });
    throw syntaxError(reason, placeAt(source, Math.min(offset, source.text.trimEnd().length)));
  }
  return new JsonDocument(value, source.text, 1, readName).scan();
}
