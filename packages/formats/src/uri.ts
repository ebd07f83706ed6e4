// RFC 3986. Every loop in these patterns is over a single character class, which needs no backtracking stack.
// So `%` counts as an ordinary character, and its two digits are checked apart.
import { ipv6 } from './ip.js';

/** The usual web address: no user, no IP literal and no percent-encoding. */
const PLAIN_URL = /^https?:\/\/[\w.-]*(?::\d*)?(?:$|[/?][\w!$&-/:;=?@~]*(?:$|#[\w!$&-/:;=?@~]*$))/;
const SCHEME = /^[a-z][a-z\d+.-]*:/i;
/** Either a scheme, or no colon in the first segment; then an authority, or no `//`; then path, query and fragment. */
const REFERENCE =
  /^(?:[a-z][a-z\d+.-]*:|(?![^/?#:]*:))(?:\/\/(?:[\w!$-.:;=~]*@)?(?:\[([\w!$&-.:;=~]+)\]|[\w!$-.;=~]*)(?::\d*)?(?![^/?#])|(?!\/\/))[\w!$-/:;=?@~]*(?:#[\w!$-/:;=?@~]*)?$/i;
const FUTURE_IP = /^v[\da-f]+\../i;
export const BAD_PERCENT = /%(?![\da-f]{2})/i;

/** An RFC 3986 `URI-reference`: a URI or a relative reference. */
export function uriReference(text: string): boolean {
  const match = REFERENCE.exec(text);
  if (!match || BAD_PERCENT.test(text)) return false;
  const ipLiteral = match[1];
  return !ipLiteral || ipv6(ipLiteral) || FUTURE_IP.test(ipLiteral);
}

/** An RFC 3986 `URI`: it has a scheme and may have a fragment. */
export function uri(text: string): boolean {
  return PLAIN_URL.test(text) || (SCHEME.test(text) && uriReference(text));
}
