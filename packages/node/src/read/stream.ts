import { Decoder } from './decode';
import type { SourceDocument } from './document';
import { joined, readJsonLines, type Visitor } from './json-lines';
import { caught, ReadError } from './source';
import { guessSyntax, isEnoughToGuess, type Syntax } from './syntax';
import { parseText } from './text';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

async function* decoded(chunks: Chunks, decoder: Decoder): AsyncGenerator<string> {
  for await (const chunk of chunks) yield decoder.decode(chunk, false);
  yield decoder.decode(new Uint8Array(), true);
}

async function* after(head: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield head;
  yield* rest;
}

async function readAll(texts: AsyncGenerator<string>, decoder: Decoder, given: Syntax | undefined, visit: Visitor) {
  let text = '';
  for (let isEnough = given !== undefined; !isEnough; ) {
    const { done, value } = await texts.next();
    if (!done) text = joined(text, value);
    isEnough = done || (value.includes('\n') && isEnoughToGuess(text));
  }
  const syntax = given ?? guessSyntax(text);
  if (syntax === 'jsonl') return readJsonLines(after(text, texts), decoder, visit);
  for await (const more of texts) text = joined(text, more);
  const invalid = decoder.errorIn(text);
  for (const reading of invalid ? [invalid] : await parseText(text, syntax)) {
    if ((await visit(reading)) === 'stop') return;
  }
}

/** Visits the documents in a stream, and the errors in place of those that cannot be read. */
export async function visitChunks(chunks: Chunks, syntax: Syntax | undefined, visit: Visitor): Promise<void> {
  const decoder = new Decoder();
  const texts = decoded(chunks, decoder);
  let lastVisited: unknown;
  const guarded: Visitor = (reading) => {
    lastVisited = reading;
    return visit(reading);
  };
  try {
    await readAll(texts, decoder, syntax, guarded);
  } catch (error) {
    // A visitor may throw the error that it was given.
    if (error === lastVisited) throw error;
    await visit(caught(error));
  } finally {
    await texts.return(undefined);
  }
}

/** All the documents that a function visits. It throws the first error among them. */
export async function collect(visitAll: (visit: Visitor) => Promise<void>): Promise<SourceDocument[]> {
  const documents: SourceDocument[] = [];
  await visitAll((reading) => {
    if (reading instanceof ReadError) throw reading;
    documents.push(reading);
  });
  return documents;
}
