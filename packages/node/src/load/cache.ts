import { createHash, randomUUID } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import CachePolicy from 'http-cache-semantics';
import type { Answer, HeaderValues } from './http';

const VERSION = 1;

/** A private cache, in which an answer is fresh only for as long as its server says. */
const POLICY = { shared: false, cacheHeuristic: 0, immutableMinTimeToLive: 0 };

const KEPT_HEADERS = /^(?:age|cache-control|content-type|date|etag|expires|last-modified|location|pragma|vary)$/;

const digest = (text: string) => createHash('sha256').update(text).digest('hex');

const keptOf = (headers: HeaderValues) =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => KEPT_HEADERS.test(name)));

/** The answer that is kept for one request. Its file has neither the URL nor the headers, which may hold secrets. */
export class CacheEntry {
  private readonly file: string;
  private readonly request: CachePolicy.Request;
  private readonly stored: { answer: Answer; policy: CachePolicy } | undefined;

  constructor(
    private readonly folder: string,
    url: URL,
    headers: HeaderValues,
  ) {
    this.file = join(folder, `${digest(url.href)}.json`);
    // `Vary` asks only whether a header is the same as before.
    this.request = {
      headers: Object.fromEntries(Object.entries(headers).map(([name, value]) => [name, digest(value)])),
    };
    this.stored = this.read();
  }

  /** Whatever its age. */
  get answer(): Answer | undefined {
    return this.stored?.answer;
  }

  get isFresh(): boolean {
    return this.stored?.policy.satisfiesWithoutRevalidation(this.request) ?? false;
  }

  /** The headers that let the server answer "not modified". */
  get conditions(): HeaderValues {
    const all = this.stored?.policy.revalidationHeaders(this.request) ?? {};
    const names = ['if-none-match', 'if-modified-since'].filter((name) => all[name] && !this.request.headers[name]);
    return Object.fromEntries(names.map((name) => [name, String(all[name])]));
  }

  /** The whole answer that a 304 stands for, with its new lifetime; any other answer as it is. */
  completed(answer: Answer): Answer {
    if (answer.status !== 304 || !this.stored) return answer;
    const { age: _, ...earlier } = this.stored.answer.headers;
    return { ...this.stored.answer, headers: { ...earlier, ...answer.headers } };
  }

  /** Also an answer that is stale at once is kept, for working offline. */
  store({ status, statusText, headers: all, body }: Answer): void {
    const headers = keptOf(all);
    const policy = new CachePolicy(this.request, { status, headers }, POLICY).toObject();
    const draft = `${this.file}.${randomUUID()}.tmp`;
    try {
      if (/\bno-store\b/i.test(headers['cache-control'] ?? '')) rmSync(this.file, { force: true });
      else {
        mkdirSync(this.folder, { recursive: true, mode: 0o700 });
        const entry = { version: VERSION, status, statusText, headers, policy, body: body.toString('base64') };
        writeFileSync(draft, JSON.stringify(entry), { mode: 0o600 });
        renameSync(draft, this.file);
      }
    } catch {
      // A folder that cannot be written, as in a read-only container, must not fail a run that has its answer.
    }
  }

  /** A file that is absent, damaged or of another version is no entry. */
  private read() {
    try {
      const { version, status, statusText, headers, policy, body } = JSON.parse(readFileSync(this.file, 'utf8'));
      if (version !== VERSION) return undefined;
      const answer = { status, statusText, headers, body: Buffer.from(body, 'base64') };
      return { answer, policy: CachePolicy.fromObject(policy) };
    } catch {
      return undefined;
    }
  }
}
