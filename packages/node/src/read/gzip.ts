import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { ReadError } from './source';

type Chunk = Uint8Array | string;

/** The content of a gzip stream whose first chunk has been taken already. */
export async function* gunzipped(
  first: Chunk,
  rest: AsyncIterator<Chunk> | Iterator<Chunk>,
): AsyncGenerator<Uint8Array> {
  // A file is read into one buffer again and again, so each chunk is copied.
  async function* copies() {
    yield Buffer.from(first);
    for (let next = await rest.next(); !next.done; next = await rest.next()) yield Buffer.from(next.value);
  }
  try {
    // A failure reaches the loop that reads the last stream, so the callback has nothing to do.
    yield* pipeline(copies(), createGunzip({ chunkSize: 64 * 1024 }), () => {});
  } catch (error) {
    if (error instanceof ReadError) throw error;
    throw new ReadError('unreadable', `The gzip data is damaged or cut short: ${(error as Error).message}`);
  }
}
