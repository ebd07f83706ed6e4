import { type JSONVisitor, printParseErrorCode, visit } from 'jsonc-parser';
import type { ReadWarning } from './document';
import { JsonDocument } from './json';
import { placeAt, type ReadError, type SourceText, type Span, syntaxError, tooDeep } from './source';

type JsonSyntax = 'json' | 'jsonc' | 'jsonl';

const REASONS: Readonly<Record<string, string>> = {
  InvalidNumberFormat: 'This is not a JSON number',
  PropertyNameExpected: 'Expected a property name in double quotes',
  ValueExpected: 'Expected a value',
  ColonExpected: 'Expected ":" after the property name',
  CommaExpected: 'Expected "," before this',
  CloseBraceExpected: 'Expected "}" to close the object',
  CloseBracketExpected: 'Expected "]" to close the array',
  EndOfFileExpected: 'There is more text after the end of the document',
  InvalidCommentToken: 'A line of JSON Lines cannot have comments',
  UnexpectedEndOfComment: 'The comment is not closed',
  UnexpectedEndOfString: 'The string is not closed on its line',
  UnexpectedEndOfNumber: 'The number is incomplete',
  InvalidUnicode: 'The string has a \\u without four hexadecimal digits',
  InvalidEscapeCharacter: 'The string has an unknown escape; write a backslash as \\\\',
  InvalidCharacter: 'The string has a control character, such as a tab, that must be escaped',
};

function unexpected(token: string): string {
  if (/^['‘’“”]/.test(token)) return 'Strings and property names need plain double quotes';
  if (/^(?:True|False|None|NULL|Null|TRUE|FALSE)$/.test(token)) return 'JSON spells its constants true, false and null';
  if (/^(?:NaN|-|-?Infinity|undefined)$/.test(token) || /^[+.]/.test(token)) return 'JSON has no such value';
  if (/^[!-~\p{L}]/u.test(token)) return 'Unexpected text; strings and property names need double quotes';
  return `Unexpected character U+${token.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
}

function errorFor(source: SourceText, code: string, { start, end }: Span): ReadError {
  const { text } = source;
  let reason = REASONS[code] ?? unexpected(text.slice(start, end));
  if (text.trim() === '') reason = 'There is no document: the text is empty';
  else if (start >= text.length) reason += ', but the text ends';
  else if (/^[[:,]\s*-?0\d$/.test(/[[:,][^[:,]*$/.exec(text.slice(Math.max(0, start - 40), start + 1))?.[0] ?? ''))
    reason = 'A JSON number cannot have a leading zero';
  else if (code === 'EndOfFileExpected' && /[[{]/.test(text[start] as string))
    reason += '; each further document must start on a line of its own';
  const at = start >= text.length ? text.trimEnd().length : start;
  return syntaxError(reason, placeAt(source, at, end - start));
}

/** The comments and trailing commas of a text. It throws the first syntax error that is neither. */
function findExtras(source: SourceText, syntax: JsonSyntax): { comments: Span[]; commas: Span[] } {
  const [comments, commas]: [Span[], Span[]] = [[], []];
  let comma: Span | undefined;
  let reached = 0;
  const onValue = (start: number) => {
    comma = undefined;
    reached = start;
  };
  const onEnd = (start: number) => {
    if (comma) commas.push(comma);
    onValue(start);
  };
  const visitor: JSONVisitor = {
    onObjectBegin: onValue,
    onArrayBegin: onValue,
    onLiteralValue: (_, start) => onValue(start),
    onObjectEnd: onEnd,
    onArrayEnd: onEnd,
    onSeparator(separator, start) {
      comma = separator === ',' ? { start, end: start + 1 } : undefined;
    },
    onComment: (start, length) => comments.push({ start, end: start + length }),
    onError(code, start, length) {
      throw errorFor(source, printParseErrorCode(code), { start, end: start + length });
    },
  };
  try {
    visit(source.text, visitor, { allowTrailingComma: true, disallowComments: syntax === 'jsonl' });
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(placeAt(source, reached)) : error;
  }
  return { comments, commas };
}

/** Reads JSON with comments, and says what is wrong with text that is not even that. */
export function readJsonc(source: SourceText, syntax: JsonSyntax): JsonDocument {
  const { text } = source;
  const { comments, commas } = findExtras(source, syntax);
  const [[comment], [comma]] = [comments, commas];
  // A file with comments is JSONC whatever its name. In any other a trailing comma is a mistake.
  if (comma && !comment && syntax !== 'jsonc') {
    const advice = syntax === 'json' ? '; if the file is JSONC, name it .jsonc or give --syntax jsonc' : '';
    throw syntaxError(`JSON allows no comma after the last item${advice}`, { source, span: comma });
  }
  let [strict, from] = ['', 0];
  for (const { start, end } of [...comments, ...commas].sort((a, b) => a.start - b.start)) {
    strict += `${text.slice(from, start)} `;
    from = end;
  }
  const message = 'Standard JSON has no comments; the file is read as JSONC';
  const warnings: ReadWarning[] = comment && syntax === 'json' ? [{ code: 'comment', message, span: comment }] : [];
  return new JsonDocument(JSON.parse(strict + text.slice(from)), text, source.firstLine).scan(warnings);
}
