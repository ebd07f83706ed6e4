import { type Syntax, syntaxOf } from '../read/syntax';

export type Reply = { readonly redirect: string } | { readonly body: Uint8Array; readonly syntax: Syntax | undefined };

const ACCEPT = 'application/schema+json, application/json;q=0.9, application/yaml;q=0.8, */*;q=0.1';
const REDIRECTS = [301, 302, 303, 307, 308];

/** It counts the bytes after decompression, and does not trust the declared length. */
async function readBody({ body }: Response, maxBytes: number): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of (body ?? []) as unknown as AsyncIterable<Uint8Array>) {
    size += chunk.length;
    if (size > maxBytes) throw new Error(`The answer is larger than ${maxBytes} bytes`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function replyOf(response: Response, url: URL, maxBytes: number): Promise<Reply> {
  const { status, statusText, headers } = response;
  const redirect = headers.get('location');
  if (REDIRECTS.includes(status) && redirect !== null) return { redirect };
  if (!response.ok) throw new Error(`The server answered ${status} ${statusText}`.trim());
  const body = await readBody(response, maxBytes);
  // Servers mislabel schemas, so the text decides.
  if (body.toString('utf8', 0, 1024).trimStart().startsWith('<')) {
    throw new Error('The server answered with an HTML page, not a schema');
  }
  const isYaml = /yaml/i.test(headers.get('content-type') ?? '');
  return { body, syntax: isYaml ? 'yaml' : syntaxOf(url.pathname) };
}

/** One request. A redirect is not followed, since the caller must check where it leads. */
export async function request(url: URL, timeout: number, maxBytes: number): Promise<Reply> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(), Math.min(timeout, 2 ** 31 - 1));
  try {
    const response = await fetch(url, { redirect: 'manual', signal: controller.signal, headers: { accept: ACCEPT } });
    return await replyOf(response, url, maxBytes);
  } catch (error) {
    if (controller.signal.aborted) throw new Error(`The server did not answer in full within ${timeout / 1000} s`);
    const { cause } = error as { cause?: NodeJS.ErrnoException };
    throw cause ? new Error(`The request failed: ${cause.message || cause.code}`, { cause }) : error;
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
