import { closeSync, fstatSync, openSync, type PathLike, readSync } from 'node:fs';
import type { ParseOptions, SourceDocument } from './document';
import type { Visitor } from './json-lines';
import { unreadable } from './source';
import { type Chunks, collect, visitChunks } from './stream';
import { type Syntax, syntaxOf } from './syntax';

/** A path, a `file:` URL, or a stream such as standard input. */
export type Input = string | URL | AsyncIterable<Uint8Array | string>;

export interface ReadOptions extends ParseOptions {
  /** The default goes by the file's extension or, without a known one, by the text. */
  syntax?: Syntax;
  /** Gets the bytes that have been read so far, and those of the whole file if that is known. */
  onProgress?: (bytes: number, total: number | undefined) => void;
}

const CHUNK_BYTES = 64 * 1024;
const CHUNKS_PER_TURN = 16;

/** Reads synchronously, which is much faster than a stream, and lets the event loop turn after each megabyte. */
async function* chunksOfFile(path: PathLike, onProgress: ReadOptions['onProgress']): AsyncGenerator<Uint8Array> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const total = fstatSync(descriptor).size || undefined;
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    for (let [bytes, count] = [0, 1]; ; count++) {
      const length = readSync(descriptor, buffer);
      if (length === 0) return;
      yield buffer.subarray(0, length);
      bytes += length;
      onProgress?.(bytes, total);
      if (count % CHUNKS_PER_TURN === 0) await new Promise(setImmediate);
    }
  } catch (cause) {
    throw unreadable(cause);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function* chunksOfStream(stream: Chunks, onProgress: ReadOptions['onProgress']) {
  let bytes = 0;
  try {
    for await (const chunk of stream) {
      yield chunk;
      bytes += chunk.length;
      onProgress?.(bytes, undefined);
    }
  } catch (cause) {
    throw unreadable(cause);
  }
}

/**
 * Visits each document of a file or stream, and a `ReadError` in place of each that cannot be read.
 * JSON Lines is streamed. `visit` may give a promise to make the reader wait, and `'stop'` to end the reading.
 */
export function forEachDocument(input: Input, visit: Visitor, options: ReadOptions = {}): Promise<void> {
  const { syntax, onProgress } = options;
  return typeof input === 'string' || input instanceof URL
    ? visitChunks(chunksOfFile(input, onProgress), syntax ?? syntaxOf(String(input)), visit, options)
    : visitChunks(chunksOfStream(input, onProgress), syntax, visit, options);
}

/** All documents of a file or stream. It throws the first `ReadError`. */
export function readDocuments(input: Input, options?: ReadOptions): Promise<SourceDocument[]> {
  return collect((visit) => forEachDocument(input, visit, options));
}

/** All documents in a text or its bytes. It throws the first `ReadError`. */
export function parseDocuments(
  content: string | Uint8Array,
  syntax?: Syntax,
  options: ParseOptions = {},
): Promise<SourceDocument[]> {
  return collect((visit) => visitChunks([content], syntax, visit, options));
}
