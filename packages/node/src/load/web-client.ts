import { setTimeout as sleep } from 'node:timers/promises';
import { gunzipSync } from 'node:zlib';
import { type Syntax, syntaxOf } from '../read/syntax';
import { decoded } from './files';
import { isAllowed } from './hosts';
import { type Answer, type Fetch, type HeaderValues, request, tooLarge } from './http';
import { type Environment, fetchThrough, proxyFor } from './proxy';
import { type InTurn, takeTurns } from './turns';
import { withoutCredentials } from './url-secrets';

export interface WebOptions {
  /** Milliseconds for one request, with its body. The default is 10,000. */
  timeout?: number;
  /** Bytes in one answer. The default is 20 MiB. */
  maxBytes?: number;
  /** Requests at a time. The default is 6. */
  concurrency?: number;
  /** How often a request is sent again after a 429 or 503. The default is 2. */
  retries?: number;
  /** Headers by the host that gets them: `example.com`, `example.com:8080` or `*.example.com`. */
  headers?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** A folder in which answers are kept between runs. The default is none. */
  cache?: string;
  /** Send no request, and take what the cache has, whatever its age. */
  offline?: boolean;
  /** Where to find `HTTP_PROXY`, `HTTPS_PROXY` and `NO_PROXY`; usually `process.env`. The default is no proxy. */
  proxyEnv?: Environment;
}

export type Reply = { readonly redirect: string } | { readonly body: Uint8Array; readonly syntax: Syntax | undefined };

const ACCEPT = 'application/schema+json, application/json;q=0.9, application/yaml;q=0.8, */*;q=0.1';
const REDIRECTS = [301, 302, 303, 307, 308];
const BUSY = [429, 503];
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 60_000;

const isGzip = (body: Buffer) => body[0] === 0x1f;

/** A `.gz` file is held to the limit like any other answer. */
function unzipped(body: Buffer, maxBytes: number): Buffer {
  if (!isGzip(body)) return body;
  try {
    const content = gunzipSync(body, { maxOutputLength: Math.min(maxBytes, 2 ** 30) });
    if (!isGzip(content)) return content;
  } catch (error) {
    // Under Jest, Node's own errors are of another realm, so their class says nothing.
    if ((error as Error).name === 'RangeError') throw tooLarge(maxBytes);
  }
  throw new Error('The answer is gzip data that is damaged, or compressed twice');
}

function replyOf({ status, statusText, headers, body: sent }: Answer, url: URL, maxBytes: number): Reply {
  if (REDIRECTS.includes(status) && headers.location !== undefined) return { redirect: headers.location };
  if (status >= 300) throw new Error(`The server answered ${status} ${statusText}`.trim());
  const body = unzipped(sent, maxBytes);
  const [type, head] = [headers['content-type'] ?? '', body.toString('utf8', 0, 4096).trimStart()];
  // Servers mislabel schemas, so the text decides.
  if (/^<(?!<)/.test(head) || (/html/i.test(type) && /^(?!\{).*<(?:html|body|br|b)\b/is.test(head))) {
    throw new Error('The server answered with an HTML page, not a schema');
  }
  const named = syntaxOf(url.pathname);
  return { body, syntax: /yaml/i.test(type) ? 'yaml' : named === 'markdown' ? undefined : named };
}

/** The milliseconds that `Retry-After` asks for, in seconds or by a date. */
function pauseAskedBy({ headers }: Answer): number | undefined {
  const text = headers['retry-after']?.trim() ?? '';
  const pause = /^\d+(?:\.\d+)?$/.test(text) ? 1000 * Number(text) : Date.parse(text) - Date.now();
  return Number.isNaN(pause) ? undefined : Math.max(pause, 0);
}

/** Gets one URL at a time from the cache or the network. The caller follows redirects, and says which hosts may be asked. */
export class WebClient {
  private readonly credentials = new Map<string, string>();
  private readonly proxies = new Map<string, Promise<Fetch>>();
  private readonly maxBytes: number;
  private inTurn: InTurn | undefined;

  constructor(private readonly options: WebOptions) {
    this.maxBytes = options.maxBytes ?? 20 * 2 ** 20;
  }

  /** The URL without its user and password, which from now on go to that origin and no other. */
  takeCredentials(url: URL): URL {
    if (!url.username && !url.password) return url;
    const pair = Buffer.from(`${decoded(url.username)}:${decoded(url.password)}`);
    this.credentials.set(url.origin, `Basic ${pair.toString('base64')}`);
    return withoutCredentials(url);
  }

  async get(url: URL): Promise<Reply> {
    const { cache, offline } = this.options;
    const headers = offline ? {} : this.headersFor(url);
    const entry = cache === undefined ? undefined : new (await import('./cache')).CacheEntry(cache, url, headers);
    if (entry?.answer && (offline || entry.isFresh)) return replyOf(entry.answer, url, this.maxBytes);
    if (offline) throw new Error('It is not in the cache, and --offline (option offline) sends no request');
    this.inTurn ??= takeTurns(this.options.concurrency ?? 6);
    const sent = await this.inTurn(() => this.sendUntilServed(url, { ...headers, ...entry?.conditions }));
    const answer = entry?.completed(sent) ?? sent;
    const reply = replyOf(answer, url, this.maxBytes);
    entry?.store(answer);
    return reply;
  }

  /** They are chosen anew for each request, so that none follows a redirect to another host. */
  private headersFor(url: URL): HeaderValues {
    const headers: HeaderValues = { accept: ACCEPT };
    const basic = this.credentials.get(url.origin);
    if (basic) headers.authorization = basic;
    for (const [host, own] of Object.entries(this.options.headers ?? {})) {
      if (!isAllowed(url, [host]) || (/^https:/i.test(host) && url.protocol !== 'https:')) continue;
      for (const [name, value] of Object.entries(own)) {
        // The platform's own error would quote the value.
        if (/[^\t -~\xa0-\xff]/.test(value.trim()))
          throw new Error(`The header ${name} has a character that HTTP forbids`);
        headers[name.toLowerCase()] = value.trim();
      }
    }
    return headers;
  }

  /** A request keeps its turn while it waits, so that a busy server gets no others meanwhile. */
  private async sendUntilServed(url: URL, headers: HeaderValues): Promise<Answer> {
    const { timeout = 10_000, retries = 2 } = this.options;
    const send = await this.fetchFor(url);
    for (let attempt = 0; ; attempt++) {
      const answer = await request(send, url, headers, { timeout, maxBytes: this.maxBytes });
      if (!BUSY.includes(answer.status) || attempt >= retries) return answer;
      const pause = pauseAskedBy(answer) ?? Math.min(FIRST_PAUSE * 2 ** attempt, LONGEST_PAUSE);
      if (pause > LONGEST_PAUSE) {
        throw new Error(`The server answered ${answer.status}, and asks to wait ${Math.ceil(pause / 1000)} s`);
      }
      await sleep(pause);
    }
  }

  private async fetchFor(url: URL): Promise<Fetch> {
    const proxy = proxyFor(url, this.options.proxyEnv ?? {});
    if (!proxy) return fetch;
    const send = this.proxies.get(proxy) ?? fetchThrough(proxy);
    this.proxies.set(proxy, send);
    return send;
  }
}
