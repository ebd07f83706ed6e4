/** A `fetch` response, an `http.IncomingMessage`, or anything with headers like theirs. */
export interface ResponseLike {
  readonly headers:
    | { get(name: string): string | null }
    | Readonly<Record<string, string | readonly string[] | undefined>>;
  readonly url?: string;
}

const QUOTED = String.raw`"(?:[^"\\]|\\.)*"`;

function header({ headers }: ResponseLike, name: string): string {
  if (typeof headers.get === 'function') return headers.get(name) ?? '';
  return Object.entries(headers)
    .flatMap(([key, value]) => (key.toLowerCase() === name ? value : []))
    .join(', ');
}

function parameter(parameters: string, wanted: string): string | undefined {
  const pattern = new RegExp(String.raw`;\s*([\w*-]+)\s*=\s*(${QUOTED}|[^\s;,]*)`, 'g');
  const value = [...parameters.matchAll(pattern)].find(([, name]) => name?.toLowerCase() === wanted)?.[2];
  return value?.startsWith('"') ? value.slice(1, -1).replace(/\\(.)/g, '$1') : value;
}

function fromLinks(links: string): string | undefined {
  const pattern = new RegExp(`<([^<>]*)>((?:${QUOTED}|[^",<])*)`, 'g');
  return [...links.matchAll(pattern)].find(
    ([, , parameters = '']) =>
      parameter(parameters, 'rel')?.toLowerCase().split(/\s+/).includes('describedby') &&
      // With an anchor, the link describes something other than this response.
      !parameter(parameters, 'anchor') &&
      /json|yaml|^$/i.test(parameter(parameters, 'type') ?? ''),
  )?.[1];
}

/**
 * The URI of the schema that a response names, in `Link: <...>; rel="describedby"` or else in the `schema` parameter
 * of its media type. A server cannot name a local file: that gives undefined.
 */
export function schemaOfResponse(response: ResponseLike, baseUrl = response.url || undefined): string | undefined {
  const named = fromLinks(header(response, 'link')) ?? parameter(header(response, 'content-type'), 'schema');
  const [reference] = named?.trim().split(/\s+/) ?? [];
  if (!reference || !URL.canParse(reference, baseUrl)) return undefined;
  const url = new URL(reference, baseUrl);
  return url.protocol === 'file:' ? undefined : url.href;
}
