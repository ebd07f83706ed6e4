/** RFC 3986, appendix B, without the fragment. */
const PARTS = /^([a-z][a-z\d+.-]*:)?(\/\/[^/?]*)?([^?]*)(.*)$/is;
const NOT_IN_URI = /[^\w\-.~!$&'()*+,;=:@/?%[\]\ud800-\udfff]+/gu;
const DEFAULT_PORTS: Record<string, RegExp> = { 'http:': /:(?:80)?$/, 'https:': /:(?:443)?$/ };

/** Encodes what a URI cannot hold, decodes what needs no encoding, and writes the rest in capitals. */
function normalEncoding(text: string): string {
  if (!/[^\w./:-]/.test(text)) return text;
  return text.replace(NOT_IN_URI, encodeURIComponent).replace(/%[\da-f]{2}/gi, (encoded) => {
    const char = String.fromCharCode(Number.parseInt(encoded.slice(1), 16));
    return /[\w.~-]/.test(char) ? char : encoded.toUpperCase();
  });
}

/** Unlike in the RFC, a relative path stays relative, since documents may be added under relative names. */
function withoutDotSegments(path: string): string {
  if (path[0] !== '.' && !path.includes('/.')) return path;
  const kept: string[] = [];
  const segments = path.split('/');
  segments.forEach((segment, index) => {
    if (segment === '..' && kept.length > (path[0] === '/' ? 1 : 0)) kept.pop();
    if (segment !== '.' && segment !== '..') kept.push(segment);
    else if (index === segments.length - 1) kept.push('');
  });
  return kept.join('/');
}

/**
 * Resolves a reference without a fragment, and normalises it, by sections 5 and 6 of RFC 3986.
 * The base must be normal, and may be relative or empty.
 */
export function resolveUri(reference: string, base = ''): string {
  if (reference === '') return base;
  let [, scheme, authority, path = '', query] = PARTS.exec(normalEncoding(reference)) as RegExpExecArray;
  if (scheme === undefined) {
    const [, baseScheme = '', baseAuthority, basePath = ''] = PARTS.exec(base) as RegExpExecArray;
    if (authority === undefined && path[0] !== '/') {
      path =
        path === ''
          ? basePath
          : (basePath.slice(0, basePath.lastIndexOf('/') + 1) || (baseAuthority ? '/' : '')) + path;
    }
    scheme = baseScheme;
    authority ??= baseAuthority;
  }
  scheme = scheme.toLowerCase();
  const defaultPort = DEFAULT_PORTS[scheme];
  const hostStart = (authority ?? '').lastIndexOf('@') + 1;
  authority = authority ? authority.slice(0, hostStart) + authority.slice(hostStart).toLowerCase() : '';
  if (defaultPort && authority) [authority, path] = [authority.replace(defaultPort, ''), path || '/'];
  // The namespace of a URN has no case, and neither has a UUID.
  if (scheme === 'urn:') path = path.replace(/^uuid:.*|^[^:]*/i, (part) => part.toLowerCase());
  return scheme + authority + withoutDotSegments(path) + query;
}

/** The part before `#`, and the percent-decoded part after it. */
export function splitFragment(reference: string): [address: string, fragment: string] {
  const hash = reference.indexOf('#');
  if (hash < 0) return [reference, ''];
  const fragment = reference.slice(hash + 1);
  try {
    return [reference.slice(0, hash), decodeURIComponent(fragment)];
  } catch {
    // A stray percent sign can only mean itself.
    return [reference.slice(0, hash), fragment];
  }
}

/** The URI under which a document is kept: normal, and without a fragment. */
export function documentUri(uri: string): string {
  return resolveUri(splitFragment(uri)[0]);
}

/** Percent-encodes what a URI fragment cannot hold. Lone surrogates have no encoding, and stay. */
export function encodeFragment(pointer: string): string {
  return pointer.replace(/[^\w\-.~!$&'()*+,;=:@/?\ud800-\udfff]+/gu, encodeURIComponent);
}
