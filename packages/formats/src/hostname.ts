import { isULabel, satisfiesBidiRule } from './idna.js';
import { decodePunycode, encodePunycode } from './punycode.js';

/** DNS allows 255 octets on the wire, which is 253 as text. */
export const MAX_NAME_LENGTH = 253;
const MAX_LABEL_LENGTH = 63;
const LABELS = /^[a-z\d]+(?:(?:\.|-+)[a-z\d]+)*$/i;
const LONG_LABEL = /[^.]{64}/;
/** Most names have no `--`, and so no A-label. */
const PLAIN_LABELS = /^[a-z\d]+(?:[.-][a-z\d]+)*$/i;
const A_LABEL_PREFIX = 'xn--';
const NON_ASCII = /[\x80-\uffff]/;

/** An RFC 1123 host name, as drafts 4 and 6 have it: an `xn--` label is a label like any other. */
export function draft4Hostname(text: string): boolean {
  const { length } = text;
  return length <= MAX_NAME_LENGTH && LABELS.test(text) && (length <= MAX_LABEL_LENGTH || !LONG_LABEL.test(text));
}

/** An RFC 1123 host name in which each `xn--` label is a valid A-label (RFC 5891). */
export function hostname(text: string): boolean {
  if (text.length <= MAX_LABEL_LENGTH && PLAIN_LABELS.test(text)) return true;
  if (!draft4Hostname(text)) return false;
  if (!/xn--/i.test(text)) return true;
  const labels = text.toLowerCase().split('.').map(toUnicode);
  return labels.every((label) => label !== undefined) && satisfiesBidiRule(labels);
}

/** An IDNA 2008 name (RFC 5890), of ASCII labels, A-labels and U-labels. */
export function idnHostname(text: string): boolean {
  // A character takes at most two code units here, and at least one octet in DNS.
  if (text.length > 2 * MAX_NAME_LENGTH) return false;
  return hostname(
    text
      .split(/[.\u3002\uff0e\uff61]/)
      .map(toAscii)
      .join('.'),
  );
}

/** Gives an empty label, which no name may have, for one that is neither ASCII nor a U-label. */
function toAscii(label: string): string {
  if (!NON_ASCII.test(label)) return label;
  return isULabel(label) ? A_LABEL_PREFIX + encodePunycode(label) : '';
}

function toUnicode(label: string): string | undefined {
  if (!label.startsWith(A_LABEL_PREFIX)) return label;
  const decoded = decodePunycode(label.slice(A_LABEL_PREFIX.length));
  return decoded && toAscii(decoded) === label ? decoded : undefined;
}
