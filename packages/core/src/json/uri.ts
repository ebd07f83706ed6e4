import { normalize, resolve } from 'uri-js';

// Most identifiers are already normal, and the first call of uri-js costs more than compiling a small schema.
const NORMAL = /^(?:https?:\/\/[a-z][a-z\d.-]*|file:\/\/)(?:\/[\w-][\w.-]*)+$/;

/** Resolves a reference without a fragment against a base, which may itself be relative or empty. */
export function resolveUri(reference: string, base = ''): string {
  if (reference === '') return base;
  if (reference.length < 2000 && NORMAL.test(reference)) return reference;
  const uri = resolve(base, reference);
  if (/^https?:/.test(uri)) return normalize(uri);
  // RFC 3986 roots a path that climbs out of its first segment, which a relative base does not mean.
  return uri[0] === '/' && base[0] !== '/' && reference[0] !== '/' ? uri.slice(1) : uri;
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
