import { type CST, type Document, Lexer, Parser } from 'yaml';
import { findSchemaComment, type ParseOptions, type Reading, type ReadWarning } from './document';
import { caught, MAX_DEPTH, placeAt, type SourceText, syntaxError, tooDeep } from './source';
import { composeInPieces } from './yaml-pieces';
import { isScalarTag } from './yaml-scalars';
import { YamlConverter } from './yaml-values';

// With the flag `m`, and for `.`, U+2028 and U+2029 would end a line too.
const SCHEMA_COMMENT =
  /(?<![^\r\n])[ \t]*#[ \t]*yaml-language-server[ \t]*:[ \t]*\$schema[ \t]*=[ \t]*(\S(?:[^\r\n]*\S)?)/g;
/** The short form counts only above a document. Inside one it is more likely a member that was commented out. */
const HEAD_COMMENT =
  /(?<![^\r\n])[ \t]*#[ \t]*(?:yaml-language-server[ \t]*:[ \t]*)?\$schema[ \t]*[:=][ \t]*(\S(?:[^\r\n]*\S)?)/g;
const DIRECTIVE = /(?<![^\r\n])%YAML[ \t]+(\S+)/;
const UNKNOWN_TAG = 'This tag is not known, and is ignored; --yaml-tag declares one whose values always pass';

/** For the library's messages that quote the text, which may be a secret, or that speak of its own workings. */
const REASONS: Readonly<Record<string, string>> = {
  BAD_DQ_ESCAPE: 'The string has an unknown escape; write a backslash as \\\\',
  BLOCK_AS_IMPLICIT_KEY: 'A mapping cannot start here; check the indentation, or quote a value that has ": " in it',
  MULTILINE_IMPLICIT_KEY: 'A key must be on one line; check the indentation, and that ": " follows the key',
};

function* tokensOf(source: SourceText): Generator<CST.Token> {
  const parser = new Parser();
  const deepHere = () => tooDeep(placeAt(source, parser.offset));
  try {
    for (const lexeme of new Lexer().lex(source.text)) {
      yield* parser.next(lexeme);
      if (parser.stack.length > MAX_DEPTH) throw deepHere();
    }
    yield* parser.end();
  } catch (error) {
    throw error instanceof RangeError ? deepHere() : error;
  }
}

function isEmpty({ contents, errors }: Document.Parsed): boolean {
  return errors.length === 0 && (!contents || (contents.range[0] === contents.range[1] && !contents.tag));
}

function convert(parsed: Document.Parsed, source: SourceText, converter: YamlConverter, version: string | undefined) {
  const [error] = parsed.errors;
  if (error) {
    const place = placeAt(source, Math.min(error.pos[0], source.text.trimEnd().length), error.pos[1] - error.pos[0]);
    if (error.code === 'RESOURCE_EXHAUSTION') throw tooDeep(place);
    throw syntaxError(REASONS[error.code] ?? error.message.replace(/(?<=\w): .*$/s, ''), place);
  }
  const { value, outline, warnings, hasPlaceholders } = converter.convert(parsed, version);
  const own = parsed.warnings.flatMap(({ code, message, pos: [start, end] }): ReadWarning[] => {
    const span = { start, end };
    if (code !== 'TAG_RESOLVE_FAILED') return [{ code: 'yaml', message, span }];
    const tag = parsed.directives.tagName(source.text.slice(start, end), () => {}) ?? '';
    return isScalarTag(tag) || converter.isDeclared(tag) ? [] : [{ code: 'yaml', message: UNKNOWN_TAG, span }];
  });
  return { value, outline, source, warnings: [...own, ...warnings], ...(hasPlaceholders && { hasPlaceholders }) };
}

export function readYaml(source: SourceText, options: ParseOptions): Reading[] {
  const { text } = source;
  const documents = composeInPieces(tokensOf(source), text.length);
  // A file with nothing in it stays one null, so that it cannot pass for want of a document.
  const keptEmpty = documents.every(isEmpty) ? documents[0] : undefined;
  const converter = new YamlConverter(source, options);
  let schemaComment: ReturnType<typeof findSchemaComment>;
  let version: string | undefined;
  let from = 0;
  return documents.flatMap((parsed): Reading[] => {
    // A comment or a directive holds for the documents after it too, until another takes its place.
    const end = parsed.contents?.range[0] ?? from;
    const head = text.slice(from, end);
    schemaComment = findSchemaComment(head, HEAD_COMMENT, from) ?? schemaComment;
    version = DIRECTIVE.exec(head)?.[1] ?? version;
    from = parsed.contents?.range[1] ?? end;
    schemaComment ??= findSchemaComment(text.slice(end, parsed.range[2]), SCHEMA_COMMENT, end);
    if (isEmpty(parsed) && parsed !== keptEmpty) return [];
    try {
      return [{ ...convert(parsed, source, converter, version), schemaComment }];
    } catch (error) {
      return [caught(error)];
    }
  });
}
