// A link's fragment is `v1.` and then the state as JSON, deflated, in base64url.
import { DRAFTS, keysOf, type Source, type State, SYNTAXES, TABS } from './state';

const VERSION = 1;
const COMPRESSION = 'deflate-raw';
/** A short link can inflate to a thousand times its size. */
const MAX_MEGABYTES = 8;
/** Chromium opens no address much longer. */
const MAX_CHARACTERS = 2_000_000;

/** Its message is written for the user. */
export class LinkError extends Error {}

const damaged = () => new LinkError('This link is damaged. It may have been cut short when it was copied.');

export async function toFragment(state: State): Promise<string> {
  const json = new Blob([JSON.stringify(state)]);
  expectSize(json.size);
  const deflated = await new Response(json.stream().pipeThrough(new CompressionStream(COMPRESSION))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(deflated), (byte) => String.fromCharCode(byte)).join(''));
  if (base64.length > MAX_CHARACTERS) throw new LinkError('The texts are too long for a link that a browser opens.');
  return `#v${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function fromFragment(fragment: string): Promise<State> {
  const [, version, payload = ''] = /^#v(\d{1,6})\.(.*)$/.exec(fragment) ?? [];
  if (Number(version) > VERSION) {
    throw new LinkError(
      `This link comes from a newer playground: it has version ${version}, and this one reads up to version ${VERSION}.`,
    );
  }
  if (Number(version) !== VERSION) throw damaged();
  try {
    return asState(JSON.parse(await inflate(payload)));
  } catch (error) {
    throw error instanceof LinkError ? error : damaged();
  }
}

function expectSize(bytes: number): void {
  if (bytes > MAX_MEGABYTES * 1e6) throw new LinkError(`A link cannot hold more than ${MAX_MEGABYTES} MB of text.`);
}

async function inflate(payload: string): Promise<string> {
  const bytes = Uint8Array.from(atob(payload.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream(COMPRESSION)).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    size += chunk.value.length;
    expectSize(size);
    chunks.push(chunk.value);
  }
  return new Blob(chunks).text();
}

function oneOf<Value>(allowed: readonly Value[], value: Value): Value {
  if (!allowed.includes(value)) throw damaged();
  return value;
}

function asSource({ text, syntax }: Source): Source {
  if (typeof text !== 'string') throw damaged();
  return { text, syntax: oneOf(SYNTAXES, syntax) };
}

/** Checks what only claims to be a state. */
function asState(claimed: State): State {
  return {
    schema: asSource(claimed.schema),
    data: asSource(claimed.data),
    draft: oneOf(keysOf(DRAFTS), claimed.draft),
    assertFormats: oneOf([true, false], claimed.assertFormats),
    customKeywords: oneOf([true, false], claimed.customKeywords),
    tab: oneOf(keysOf(TABS), claimed.tab),
  };
}
