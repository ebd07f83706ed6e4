export type HeaderValues = Record<string, string>;

export interface Answer {
  readonly status: number;
  readonly statusText: string;
  readonly headers: HeaderValues;
  /** Empty unless the status is a success. */
  readonly body: Buffer;
}

export interface RequestLimits {
  readonly timeout: number;
  readonly maxBytes: number;
}

export type Fetch = (url: URL, init: RequestInit) => Promise<Response>;

/** It counts the bytes after decompression, and does not trust the declared length. */
async function readBody({ body }: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export function tooLarge(maxBytes: number): Error {
  return new Error(`The answer is larger than ${maxBytes} bytes`);
}

/** One request. A redirect is not followed, since the caller must check where it leads. */
export async function request(send: Fetch, url: URL, headers: HeaderValues, limits: RequestLimits): Promise<Answer> {
  const { timeout, maxBytes } = limits;
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(timeout, 2 ** 31 - 1));
  try {
    const response = await send(url, { redirect: 'manual', signal: controller.signal, headers });
    const { status, statusText, ok } = response;
    const body = ok ? await readBody(response, maxBytes) : Buffer.alloc(0);
    return { status, statusText, headers: Object.fromEntries(response.headers), body };
  } catch (error) {
    if (controller.signal.aborted) throw new Error(`The server did not answer in full within ${timeout / 1000} s`);
    let cause = (error as Error).cause as NodeJS.ErrnoException | undefined;
    // Under Jest, Node's own errors are of another realm, and so no instances of `Error`.
    while ((cause?.cause as Error | undefined)?.message !== undefined) cause = cause?.cause as Error;
    throw cause ? new Error(`The request failed: ${cause.message || cause.code}`, { cause }) : error;
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
