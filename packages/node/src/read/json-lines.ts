import type { Decoder } from './decode';
import { type Reading, severalValues } from './document';
import { JsonDocument, tryJson } from './json';
import { caught, ReadError, SourceText } from './source';

/** It may give a promise to make the reader wait, and `'stop'` to end the reading. */
export type Visitor = (reading: Reading) => unknown;

function readLine(text: string, line: number, decoder: Decoder): Reading | undefined {
  try {
    return decoder.errorIn(text, line) ?? tryJson(text, line);
  } catch (error) {
    return caught(error);
  }
}

async function readOddLine(text: string, line: number): Promise<Reading> {
  const { readJsonc } = await import('./jsonc');
  try {
    // Files that were joined each bring their byte-order mark.
    return readJsonc(new SourceText(text.replace(/^\ufeff/, ''), line), 'jsonl');
  } catch (error) {
    return caught(error);
  }
}

const opensValue = (line: string) => line.length <= 2 && /^[[{]\r?$/.test(line);
const isIndented = (line: string) => /^[ \t]/.test(line);
const closesValue = (line: string) => /^[\]}]\s*$/.test(line);

/**
 * Visits a document for each line that is not blank, and keeps no more than one chunk and one document.
 * A value that is indented as `jq` prints it is one document too, with a warning unless the syntax was guessed.
 */
export async function readJsonLines(
  chunks: AsyncIterable<string>,
  decoder: Decoder,
  visit: Visitor,
  isGuessed: boolean,
): Promise<void> {
  let [rest, line] = ['', 0];
  let indented: { text: string; firstLine: number } | undefined;
  let needsWarning = !isGuessed;

  async function visitIndented({ text, firstLine }: NonNullable<typeof indented>): Promise<unknown> {
    indented = undefined;
    const reading = readLine(text, firstLine, decoder) ?? (await readOddLine(text, firstLine));
    if (needsWarning && reading instanceof JsonDocument) {
      needsWarning = false;
      const warning = severalValues(
        'JSON Lines has each value on one line; this one takes several, and is read as one document',
      );
      reading.warnings = [warning, ...reading.warnings];
    }
    return visit(reading);
  }

  async function visitLines(chunk: string): Promise<unknown> {
    let start = 0;
    for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
      const text = start === 0 ? rest + chunk.slice(0, end) : chunk.slice(start, end);
      start = end + 1;
      line++;
      if (indented) {
        const isPart = isIndented(text) || closesValue(text);
        if (isPart) indented.text = joined(indented.text, `\n${text}`);
        if (!isIndented(text) && (await visitIndented(indented)) === 'stop') return 'stop';
        if (isPart) continue;
      }
      if (text.charCodeAt(0) !== 0x7b && text.trim() === '') continue;
      if (opensValue(text)) {
        indented = { text, firstLine: line };
        continue;
      }
      const outcome = visit(readLine(text, line, decoder) ?? (await readOddLine(text, line)));
      if (outcome !== undefined && (await outcome) === 'stop') return 'stop';
    }
    rest = start === 0 ? joined(rest, chunk) : chunk.slice(start);
    return undefined;
  }

  for await (const chunk of chunks) if (await visitLines(chunk)) return;
  if (!(await visitLines('\n')) && indented) await visitIndented(indented);
}

/** Joins texts, unless no string can be that long. */
export function joined(text: string, more: string): string {
  if (text.length + more.length < 500_000_000) return text + more;
  throw new ReadError('limit-exceeded', 'A document of over 500 MB cannot be read; JSON Lines has no limit in all');
}
