import type { Decoder } from './decode';
import type { Reading } from './document';
import { tryJson } from './json';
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

/** Visits a document for each line that is not blank, and keeps no more than one chunk and one line. */
export async function readJsonLines(chunks: AsyncIterable<string>, decoder: Decoder, visit: Visitor): Promise<void> {
  let [rest, line] = ['', 0];

  async function visitLines(chunk: string): Promise<unknown> {
    let start = 0;
    for (let end = chunk.indexOf('\n'); end >= 0; end = chunk.indexOf('\n', start)) {
      const text = start === 0 ? rest + chunk.slice(0, end) : chunk.slice(start, end);
      start = end + 1;
      line++;
      if (text.charCodeAt(0) !== 0x7b && text.trim() === '') continue;
      const outcome = visit(readLine(text, line, decoder) ?? (await readOddLine(text, line)));
      if (outcome !== undefined && (await outcome) === 'stop') return 'stop';
    }
    rest = start === 0 ? joined(rest, chunk) : chunk.slice(start);
    return undefined;
  }

  for await (const chunk of chunks) if (await visitLines(chunk)) return;
  await visitLines('\n');
}

/** Joins texts, unless no string can be that long. */
export function joined(text: string, more: string): string {
  if (text.length + more.length < 500_000_000) return text + more;
  throw new ReadError('limit-exceeded', 'A document of over 500 MB cannot be read; JSON Lines has no limit in all');
}
