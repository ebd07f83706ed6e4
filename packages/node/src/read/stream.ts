import { Decoder } from './decode';
import type { ParseOptions, SourceDocument } from './document';
import { withExactNumbers } from './exact-numbers';
import { joined, readJsonLines, type Visitor } from './json-lines';
import { caught, ReadError } from './source';
import { guessSyntax, isEnoughToGuess, type Syntax } from './syntax';
import { readText } from './text';

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

async function* decoded(chunks: Chunks, decoder: Decoder): AsyncGenerator<string> {
  const iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  try {
    let next = await iterator.next();
    // No text starts with the first byte of gzip, which is a control character.
    if (!next.done && next.value[0] === 0x1f) {
      const unzipped = (await import('./gzip')).gunzipped(next.value as Uint8Array, iterator);
      for await (const chunk of unzipped) yield decoder.decode(chunk, false);
    } else for (; !next.done; next = await iterator.next()) yield decoder.decode(next.value, false);
  } finally {
    await iterator.return?.();
  }
  yield decoder.decode(new Uint8Array(), true);
}

async function* after(head: string, rest: AsyncIterable<string>): AsyncGenerator<string> {
  yield head;
  yield* rest;
}

async function readAll(
  texts: AsyncGenerator<string>,
  decoder: Decoder,
  given: Syntax | undefined,
  visit: Visitor,
  options: ParseOptions,
) {
  let text = '';
  for (let isEnough = given !== undefined; !isEnough; ) {
    const { done, value } = await texts.next();
    if (!done) text = joined(text, value);
    isEnough = done || (value.includes('\n') && isEnoughToGuess(text));
  }
  const syntax = given ?? guessSyntax(text);
  const isGuessed = given === undefined;
  if (syntax === 'jsonl') return readJsonLines(after(text, texts), decoder, visit, isGuessed);
  const mayBeStream = isGuessed && /^\{\r?\n[ \t]/.test(text);
  for (let next = await texts.next(); !next.done; next = await texts.next()) {
    text = joined(text, next.value);
    // What `jq` prints may have no end, so it is streamed once a second object shows.
    if (mayBeStream && /\n\}\r?\n\{/.test(next.value)) return readJsonLines(after(text, texts), decoder, visit, true);
  }
  const invalid = decoder.errorIn(text);
  for (const reading of invalid ? [invalid] : await readText(text, syntax, options, isGuessed)) {
    if ((await visit(reading)) === 'stop') return;
  }
}

/** Visits the documents in a stream, and the errors in place of those that cannot be read. */
export async function visitChunks(
  chunks: Chunks,
  syntax: Syntax | undefined,
  visit: Visitor,
  options: ParseOptions,
): Promise<void> {
  const decoder = new Decoder();
  const texts = decoded(chunks, decoder);
  let lastVisited: unknown;
  const guarded: Visitor = (reading) => {
    lastVisited = reading;
    return visit(options.exactNumbers ? withExactNumbers(reading) : reading);
  };
  try {
    await readAll(texts, decoder, syntax, guarded, options);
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
