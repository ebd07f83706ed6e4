import { type CST, type Document, Lexer, Parser } from 'yaml';
import { findSchemaComment, type Reading, type ReadWarning } from './document';
import { caught, MAX_DEPTH, placeAt, type SourceText, syntaxError, tooDeep } from './source';
import { composeInPieces } from './yaml-pieces';
import { YamlConverter } from './yaml-values';

const SCHEMA_COMMENT = /^[ \t]*#[ \t]*yaml-language-server[ \t]*:[ \t]*\$schema[ \t]*=[ \t]*(\S(?:.*\S)?)/gm;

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

function convert(parsed: Document.Parsed, source: SourceText, converter: YamlConverter) {
  const [error] = parsed.errors;
  if (error) {
    const place = placeAt(source, Math.min(error.pos[0], source.text.trimEnd().length), error.pos[1] - error.pos[0]);
    if (error.code === 'RESOURCE_EXHAUSTION') throw tooDeep(place);
    throw syntaxError(REASONS[error.code] ?? error.message.replace(/(?<=\w): .*$/s, ''), place);
  }
  const { value, outline, warnings } = converter.convert(parsed);
  const own = parsed.warnings.map(({ code, message, pos: [start, end] }): ReadWarning => {
    const said = code === 'TAG_RESOLVE_FAILED' ? 'This tag is not known, and is ignored' : message;
    return { code: 'yaml', message: said, span: { start, end } };
  });
  return { value, outline, source, warnings: [...own, ...warnings] };
}

export function readYaml(source: SourceText): Reading[] {
  const { text } = source;
  const documents = composeInPieces(tokensOf(source), text.length);
  // A file with nothing in it stays one null, so that it cannot pass for want of a document.
  if (documents.length > 1 && isEmpty(documents.at(-1) as Document.Parsed)) documents.pop();
  const converter = new YamlConverter(source);
  let schemaComment: ReturnType<typeof findSchemaComment>;
  let from = 0;
  return documents.map((parsed) => {
    // A comment holds for the documents after it too, until another takes its place.
    const end = parsed.contents?.range[0] ?? from;
    schemaComment = findSchemaComment(text.slice(from, end), SCHEMA_COMMENT, from) ?? schemaComment;
    from = parsed.contents?.range[1] ?? end;
    schemaComment ??= findSchemaComment(text.slice(end, parsed.range[2]), SCHEMA_COMMENT, end);
    try {
      return { ...convert(parsed, source, converter), schemaComment };
    } catch (error) {
      return caught(error);
    }
  });
}
