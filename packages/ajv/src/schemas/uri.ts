import { resolveUri } from '@polyschema/core/toolkit';
import type { UriResolver } from '../types';

const COMPONENTS =
  /^(?:([a-z][a-z\d+.-]*):)?(?:\/\/(?:([^/?#]*)@)?([^/?#]*?)(?::(\d+))?(?=[/?#]|$))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/is;

/** The part before `#`, and the rest with its `#`. */
export function splitAtHash(uri: string): [address: string, hash: string] {
  const at = uri.indexOf('#');
  return at < 0 ? [uri, ''] : [uri.slice(0, at), uri.slice(at)];
}

/** `name#` and `name#/` both mean the whole of `name`. */
export function withoutEmptyFragment(id: string | undefined): string {
  return id ? id.replace(/#\/?$/, '') : '';
}

export const uriResolver: UriResolver = {
  resolve(base, reference) {
    const [address, hash] = splitAtHash(reference);
    return resolveUri(address, resolveUri(splitAtHash(base)[0])) + hash;
  },
  parse(uri) {
    const [, scheme, userinfo, host, port, path, query, fragment] = COMPONENTS.exec(uri) ?? [];
    return { scheme, userinfo, host, port: port === undefined ? port : Number(port), path, query, fragment };
  },
  serialize({ scheme, userinfo, host, port, path = '', query, fragment }) {
    const marked = (before: string, part: unknown, after = '') => (part === undefined ? '' : before + part + after);
    const authority = host === undefined ? '' : `//${marked('', userinfo, '@')}${host}${marked(':', port)}`;
    return marked('', scheme, ':') + authority + path + marked('?', query) + marked('#', fragment);
  },
};

export function resolveId(resolver: UriResolver, base: string, reference: string): string {
  return resolver.resolve(base, withoutEmptyFragment(reference));
}
