import { draft4Hostname, idnHostname } from './hostname.js';
import { ipv4, ipv6 } from './ip.js';

/** Dotted atoms or a quoted string, then dotted atoms or a domain literal. */
const ADDR_SPEC =
  /^(?:[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*|"(?:[\t !#-[\]-~]|\\[\t -~])*")@(?:[\w!#-'*+/=?^`{-~-]+(?:\.[\w!#-'*+/=?^`{-~-]+)*|\[[\t -Z^-~]*\])$/;
const LOCAL_PART =
  /^(?:[\w!#-'*+/=?^`{-~\x80-\uffff-]+(?:\.[\w!#-'*+/=?^`{-~\x80-\uffff-]+)*|"(?:[ !#-[\]-~\x80-\uffff]|\\[ -~])*")$/;
/** The usual address, which every definition accepts as long as it is short. */
const PLAIN_ADDRESS = /^[\w+-]+(?:\.[\w+-]+)*@[a-zA-Z\d]+(?:[.-][a-zA-Z\d]+)*$/;
const ADDRESS_LITERAL = /^\[(IPv6:)?(.*)\]$/i;

/** RFC 5322, section 2.1.1. */
export const MAX_LINE_LENGTH = 998;
/** RFC 5321, section 4.5.3.1. The limit of 256 for a path includes its angle brackets. */
const MAX_MAILBOX_OCTETS = 254;
const MAX_LOCAL_OCTETS = 64;

const isPlain = (text: string): boolean => text.length <= MAX_LOCAL_OCTETS && PLAIN_ADDRESS.test(text);
const octets = (text: string): number => new TextEncoder().encode(text).length;

function isMailbox(text: string, isDomain: (domain: string) => boolean): boolean {
  const at = text.lastIndexOf('@');
  if (at < 0 || octets(text) > MAX_MAILBOX_OCTETS) return false;
  const local = text.slice(0, at);
  if (octets(local) > MAX_LOCAL_OCTETS || !LOCAL_PART.test(local)) return false;
  const domain = text.slice(at + 1);
  const [, ipv6Tag, address] = ADDRESS_LITERAL.exec(domain) ?? [];
  return address ? (ipv6Tag ? ipv6 : ipv4)(address) : isDomain(domain);
}

/** An RFC 5321 `Mailbox`, as 2020-12 has it. */
export function email(text: string): boolean {
  return isPlain(text) || (/^[ -~]*$/.test(text) && isMailbox(text, draft4Hostname));
}

/** An RFC 5322 `addr-spec`, as the drafts up to 2019-09 have it, without comments, folding and obsolete forms. */
export function draft4Email(text: string): boolean {
  return text.length <= MAX_LINE_LENGTH && ADDR_SPEC.test(text);
}

/** An RFC 6531 `Mailbox`. Its domain is put in normalization form C first, as for a look-up (RFC 5891, section 5.2). */
export function idnEmail(text: string): boolean {
  if (isPlain(text)) return true;
  const hasLoneSurrogate = /[\ud800-\udfff]/u.test(text);
  return !hasLoneSurrogate && isMailbox(text, (domain) => idnHostname(domain.normalize()));
}
