import JSON5 from 'json5';
import type { SourceDocument } from './document';
import { JsonDocument } from './json';
import { endOfString } from './json-tokens';
import { placeAt, type SourceText, syntaxError } from './source';

const SEPARATOR = /[\u2028\u2029]/;

/** Replaces the line and paragraph separators in strings. JSON5 allows them, but the library warns on the console. */
function replaceSeparators(text: string, replacement: (separator: string) => string): string {
  if (!SEPARATOR.test(text)) return text;
  const quoteOrComment = /["']|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/g;
  let [replaced, from] = ['', 0];
  for (let match = quoteOrComment.exec(text); match; match = quoteOrComment.exec(text)) {
    if (match[0].startsWith('/')) continue;
    const end = endOfString(text, match.index);
    const string = text
      .slice(match.index, end)
      .replace(/\\[\s\S]|([\u2028\u2029])/g, (found, separator) => (separator ? replacement(found) : found));
    replaced += text.slice(from, match.index) + string;
    from = quoteOrComment.lastIndex = end;
  }
  return replaced + text.slice(from);
}

function parse(text: string): unknown {
  const escaped = replaceSeparators(text, (separator) => `\\u${separator.charCodeAt(0).toString(16)}`);
  // An escape would shift the column of an error, and a space does not.
  if (escaped !== text) JSON5.parse(replaceSeparators(text, () => ' '));
  return JSON5.parse(escaped);
}

function readName(token: string): string {
  if (token.includes('\\')) return Object.keys(parse(`{${token}:0}`) as object)[0] as string;
  return /^["']/.test(token) ? token.slice(1, -1) : token;
}

export function readJson5(source: SourceText): SourceDocument {
  let value: unknown;
  try {
    value = parse(source.text);
  } catch (error) {
    const { message, lineNumber, columnNumber } = error as Error & { lineNumber: number; columnNumber: number };
    const reason = message.includes('end of input') ? 'The text ends too soon' : 'Unexpected character in JSON5';
    const offset = source.offsetAt({ line: lineNumber, column: columnNumber });
    throw syntaxError(reason, placeAt(source, Math.min(offset, source.text.trimEnd().length)));
  }
  return new JsonDocument(value, source.text, 1, readName).scan();
}
