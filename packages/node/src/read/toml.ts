import { parse, TomlError } from 'smol-toml';
import { findSchemaComment, inexactNumber, type Outline, type ReadWarning, type SourceDocument } from './document';
import { MAX_DEPTH, placeAt, type SourceText, syntaxError, tooDeep } from './source';
import { outlineToml } from './toml-outline';

// With the flag `m`, and for `.`, U+2028 and U+2029 would end a line too.
const SCHEMA_COMMENT = /(?<![^\r\n])#(?::schema[ \t]|[ \t]*\$schema[ \t]*[:=])[ \t]*(\S(?:[^\r\n]*\S)?)/g;

/** TOML allows a space before the time, and a time without seconds. The formats of JSON Schema allow neither. */
function asRfc3339(typed: string): string {
  return typed.replace(' ', 'T').replace(/(?<=^|T)\d\d:\d\d(?!:)/i, '$&:00');
}

function parseToml(source: SourceText): unknown {
  try {
    // A multi-line string would keep its carriage returns. Lines and columns stay as they are.
    return parse(source.text.replaceAll('\r\n', '\n'), { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const place = placeAt(source, source.offsetAt(error));
    const [said = ''] = error.message.split('\n');
    if (said.includes('excessively nested')) throw tooDeep(place);
    throw syntaxError(said.replace(' document', ''), place);
  }
}

export function readToml(source: SourceText): SourceDocument {
  const { text } = source;
  const parsed = parseToml(source);
  const warnings: ReadWarning[] = [];

  function toJson(value: unknown, outline: Outline, depth: number): unknown {
    const typed = text.slice(outline.start, outline.end);
    if (value instanceof Date) return asRfc3339(typed);
    if (typeof value === 'bigint' || value === Infinity || value === -Infinity) {
      warnings.push(...inexactNumber(typed, outline));
      return Number(value);
    }
    if (typeof value !== 'object' || value === null) return value;
    if (depth > MAX_DEPTH) throw tooDeep({ source, span: outline });
    const entries: [string, unknown][] = Object.entries(value);
    for (const entry of entries) entry[1] = toJson(entry[1], outline.parts?.get(entry[0]) as Outline, depth + 1);
    return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
  }

  const outline = outlineToml(text);
  const schemaComment = findSchemaComment(text.slice(0, outline.start || undefined), SCHEMA_COMMENT);
  return { value: toJson(parsed, outline, 1), source, outline, warnings, schemaComment };
}
