const HEX_GROUPS = /^(?:[\da-f]{1,4}(?::[\da-f]{1,4})*)?$/i;
const MAX_IPV6_LENGTH = 45;

/** Four decimal octets. Leading zeros are refused, since many parsers read them as octal. */
export function ipv4(text: string): boolean {
  let dots = 0;
  let octet = -1;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code === 46 /* . */) {
      if (octet < 0 || ++dots > 3) return false;
      octet = -1;
    } else {
      if (code < 48 || code > 57 || octet === 0) return false;
      octet = (octet < 0 ? 0 : octet * 10) + code - 48;
      if (octet > 255) return false;
    }
  }
  return dots === 3 && octet >= 0;
}

/** The text forms of RFC 4291, section 2.2, with no zone and no prefix length. */
export function ipv6(text: string): boolean {
  if (text.length > MAX_IPV6_LENGTH) return false;
  const tail = text.lastIndexOf(':') + 1;
  const hex = ipv4(text.slice(tail)) ? `${text.slice(0, tail)}0:0` : text;
  const halves = hex.split('::');
  let groups = 0;
  for (const half of halves) {
    if (!HEX_GROUPS.test(half)) return false;
    if (half) groups += half.split(':').length;
  }
  return halves.length === 1 ? groups === 8 : halves.length === 2 && groups < 8;
}
