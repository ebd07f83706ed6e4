import { existsSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { LoadContext, Loader } from '@polyschema/core';
import type { SourceDocument } from '../read/document';
import { parseDocuments, readDocuments } from '../read/input';
import { ReadError } from '../read/source';
import { fileBeside, findFile, mappedPath } from './files';
import { isAllowed, isWebUrl } from './hosts';
import { withoutCredentials, withoutSecrets } from './url-secrets';
import type { Reply, WebClient, WebOptions } from './web-client';

export interface LoaderOptions extends WebOptions {
  /** Hosts to fetch from: `example.com`, `example.com:8080`, `*.example.com` or `*`. The default is none. */
  allowHosts?: readonly string[];
  /** Folders by the URL prefix that they stand for. */
  map?: Readonly<Record<string, string>>;
  /** Whether `file:` URLs are read. The default is true; turn it off for schemas that you do not trust. */
  files?: boolean;
  /** Read a number that a double would change as an `ExactNumber`. */
  exactNumbers?: boolean;
  /** Redirects for one document. The default is 5. */
  maxRedirects?: number;
  /** Gets each document, or the reason why it cannot be read, with its URI and the URL that it really came from. */
  onRead?: (reading: SourceDocument | ReadError, uri: string, origin: string) => void;
}

export function onlyDocument(documents: readonly SourceDocument[]): SourceDocument {
  const [first, second] = documents;
  if (first && !second) return first;
  const place = second && { source: second.source, span: second.outline };
  throw new ReadError('syntax-error', `A schema is one document, but here are ${documents.length}`, place);
}

/** YAML reads "Not found" as a string. */
function expectNoPlainText(documents: SourceDocument[]): SourceDocument[] {
  if (typeof documents[0]?.value === 'string') throw new Error('The server answered with plain text, not a schema');
  return documents;
}

/** Does the work for a key once. A failure is forgotten, so that it can be tried again. */
function once<Result>(known: Map<string, Promise<Result>>, key: string, work: () => Promise<Result>): Promise<Result> {
  let result = known.get(key);
  if (!result) {
    result = work();
    known.set(key, result);
    result.catch(() => known.delete(key));
  }
  return result;
}

/** A loader for files and HTTP(S). It keeps what it has read, so engines that share it read each document once. */
export function createLoader(options: LoaderOptions = {}): Loader {
  const { allowHosts = [], map = {}, files = true, maxRedirects = 5, exactNumbers, onRead } = options;
  const documents = new Map<string, Promise<SourceDocument>>();
  const replies = new Map<string, Promise<Reply>>();
  let client: Promise<WebClient> | undefined;

  async function read(uri: string, origin: string, parse: () => Promise<SourceDocument[]>): Promise<unknown> {
    try {
      const document = await once(documents, origin, async () => onlyDocument(await parse()));
      onRead?.(document, uri, origin);
      return document.value;
    } catch (error) {
      if (error instanceof ReadError) onRead?.(error, uri, origin);
      throw error;
    }
  }

  function readFile(uri: string, path: string): Promise<unknown> {
    return read(uri, pathToFileURL(path).href, () => readDocuments(path, { exactNumbers }));
  }

  async function fetchOnce(url: URL): Promise<Reply> {
    if (!options.offline && !isAllowed(url, allowHosts)) {
      throw new Error(`The network is off for this host; allow it with --allow-host ${url.host} (option allowHosts)`);
    }
    client ??= import('./web-client').then(({ WebClient }) => new WebClient(options));
    const web = await client;
    const bare = web.takeCredentials(url);
    return once(replies, bare.href, () => web.get(bare));
  }

  async function fetchDocument(url: URL, context: LoadContext, redirects = 0): Promise<unknown> {
    const reply = await fetchOnce(url).catch((cause: Error) => {
      if (redirects === 0) throw cause;
      throw new Error(`It redirects to ${withoutSecrets(url.href)}: ${cause.message}`, { cause });
    });
    if ('body' in reply) {
      // Without its password the address can be the base of references, and stand in the locations of errors.
      const { href } = withoutCredentials(url);
      if (redirects > 0 || href !== url.href) context.foundAt(href);
      return read(href, href, async () =>
        expectNoPlainText(await parseDocuments(reply.body, reply.syntax, { exactNumbers })),
      );
    }
    if (redirects >= maxRedirects) throw new Error(`There are more than ${maxRedirects} redirects`);
    const next = URL.canParse(reply.redirect, url.href) ? new URL(reply.redirect, url) : undefined;
    if (next?.protocol !== 'https:' && next?.protocol !== url.protocol) {
      throw new Error(`It redirects to ${withoutSecrets(reply.redirect)}, which is not a safe web address`);
    }
    return next.hash ? referToPart(next, redirects + 1) : fetchDocument(next, context, redirects + 1);
  }

  /** A redirect to a part of a document says what a reference says. Its end is sought first, as it may have none. */
  async function referToPart(target: URL, redirects: number): Promise<unknown> {
    const whole = Object.assign(new URL(target), { hash: '' });
    await fetchDocument(whole, { reference: whole.href, from: undefined, foundAt() {} }, redirects);
    return { $ref: withoutCredentials(target).href };
  }

  function readBeside({ from, reference, foundAt }: LoadContext): Promise<unknown> | undefined {
    const beside = files && from?.document.startsWith('file:') && fileBeside(reference, from.document);
    if (!beside) return undefined;
    foundAt(pathToFileURL(beside).href);
    return readFile(pathToFileURL(beside).href, beside);
  }

  function readFileUrl(uri: string, context: LoadContext): Promise<unknown> {
    const { from } = context;
    if (!files) throw new Error('Reading files is turned off');
    // What the referrer was read from decides, never the identifier that it gives itself.
    if (from?.document && !from.document.startsWith('file:')) {
      throw new Error('A schema from the network cannot read a local file');
    }
    const path = fileURLToPath(uri);
    const file = findFile(path);
    // The caller may name a pipe. A schema may not, or it could make the loader wait for ever.
    if (from && !file && existsSync(path)) throw new Error('It is not an ordinary file');
    return file ? readFile(uri, file) : (readBeside(context) ?? readFile(uri, path));
  }

  return async (uri, context) => {
    if (uri.startsWith('file:')) return readFileUrl(uri, context);
    const mapped = mappedPath(uri, map);
    const mappedFile = mapped && findFile(mapped);
    if (mappedFile) return readFile(uri, mappedFile);
    const beside = readBeside(context);
    if (beside) return beside;
    if (mapped) throw new Error(`It is mapped to ${mapped}, and there is no such file`);
    return isWebUrl(uri) ? fetchDocument(new URL(uri), context) : undefined;
  };
}
