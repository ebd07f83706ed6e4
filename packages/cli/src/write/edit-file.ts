import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { parseDocuments, type ReadOptions, type SourceDocument, type SourceText, type Syntax } from '@polyschema/node';
import { isSame } from '../values/numerals';
import { type EditOptions, Editor, type Layout } from './editor';
import { jsonLayout } from './layout-json';
import { TextEdits } from './text-edits';

/** A document, and the value that it is to have. */
export interface Change {
  readonly document: SourceDocument;
  readonly value: unknown;
}

async function layoutFor(syntax: Syntax, text: string): Promise<Layout> {
  const isToml = syntax === 'toml' || (syntax === 'markdown' && /^\s*\+\+\+/.test(text));
  if (isToml) return (await import('./layout-toml')).tomlLayout;
  return syntax === 'yaml' || syntax === 'markdown' ? (await import('./layout-yaml')).yamlLayout : jsonLayout;
}

/** The text that some documents share, with their changes made. */
export function editSource(
  { text }: SourceText,
  changes: readonly Change[],
  layout: Layout,
  options: EditOptions,
): string {
  const edits = new TextEdits(text, layout.comments(text));
  const editor = new Editor(edits, layout, options);
  for (const { document, value } of changes) editor.change(document.outline, document.value, value);
  return edits.result();
}

/** Front matter is only the start of its file, and each of several JSON values has a text of its own. */
function editWhole(whole: string, changes: readonly Change[], layout: Layout, options: EditOptions): string {
  const bySource = new Map<SourceText, Change[]>();
  for (const change of changes)
    if (!bySource.get(change.document.source)?.push(change)) bySource.set(change.document.source, [change]);
  let [result, from, line, lineStart] = ['', 0, 1, 0];
  for (const [source, own] of bySource) {
    for (; line < source.firstLine; line++) lineStart = whole.indexOf('\n', lineStart) + 1;
    result += whole.slice(from, lineStart) + editSource(source, own, layout, options);
    from = lineStart + source.text.length;
  }
  result += whole.slice(from);
  // The reader blanks the opening fence of TOML front matter.
  return /^\s*\+\+\+/.test(whole)
    ? whole.slice(0, whole.indexOf('+++') + 3) + result.slice(whole.indexOf('+++') + 3)
    : result;
}

/** A file's text as the readers see it, and the way back to its bytes. */
function decode(file: string): { text: string; encode(text: string): Buffer } | undefined {
  const stored = readFileSync(file);
  const bytes = stored[0] === 0x1f ? gunzipSync(stored) : stored;
  const isUtf16 = bytes[0] === 0xff && bytes[1] === 0xfe && bytes[2] !== 0;
  if (!isUtf16 && (!isUtf8(bytes) || bytes.includes(0))) return undefined;
  const encoding = isUtf16 ? 'utf16le' : 'utf8';
  const [, mark = '', text = ''] = /^(\ufeff*)(.*)$/s.exec(bytes.toString(encoding)) ?? [];
  const hasOnlyReturns = text.includes('\r') && !text.includes('\n');
  return {
    text: text.replace(/\r(?!\n)/g, '\n'),
    encode: (edited) => Buffer.from(mark + (hasOnlyReturns ? edited.replaceAll('\n', '\r') : edited), encoding),
  };
}

/**
 * The content of a file with its documents changed, and all else as it was: comments, the order of keys, spellings and
 * the encoding. The result is read again, and is undefined unless it has just the wanted values.
 */
export async function editFile(
  file: string,
  changes: readonly Change[],
  reading: ReadOptions & { syntax: Syntax },
  { isRewrite }: EditOptions = {},
): Promise<Buffer | undefined> {
  const original = decode(file);
  if (!original) return undefined;
  const layout = await layoutFor(reading.syntax, original.text);
  for (const expandsAliases of layout.borrowing ? [false, true] : [false]) {
    const edited = editWhole(original.text, changes, layout, { isRewrite, expandsAliases });
    const documents = await parseDocuments(edited, reading.syntax, { ...reading, exactNumbers: true }).catch(() => []);
    if (
      isSame(
        documents.map(({ value }) => value),
        changes.map(({ value }) => value),
      )
    )
      return original.encode(edited);
  }
  return undefined;
}
