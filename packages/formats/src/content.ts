/** Decodes text or bytes. Gives undefined for input that it cannot decode, and never throws. */
export type ContentDecoder = (input: string | Uint8Array) => unknown;

/** The text that the bytes spell in UTF-8, if they do. A byte order mark is kept, as it would be in a string. */
function asText(input: string | Uint8Array): string | undefined {
  try {
    return typeof input === 'string' ? input : new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(input);
  } catch {
    return undefined;
  }
}

/** RFC 4648: a character carries `width` bits, and `=` fills the last block. `alphabet` may repeat in lower case. */
function decodeBits(text: string | undefined, alphabet: string, width: number, block: number): Uint8Array | undefined {
  if (text === undefined || text.length % block !== 0) return undefined;
  let end = text.length;
  while (text[end - 1] === '=') end--;
  // Padding never fills a whole block, and the last character always adds to a byte.
  if (text.length - end >= block || (end * width) % 8 >= width) return undefined;
  const bytes = new Uint8Array(Math.floor((end * width) / 8));
  for (let index = 0, written = 0, buffer = 0, bits = 0; index < end; index++) {
    const value = alphabet.indexOf(text.charAt(index));
    if (value < 0) return undefined;
    buffer = (buffer << width) | (value % (1 << width));
    bits += width;
    if (bits >= 8) {
      bits -= 8;
      bytes[written++] = buffer >> bits;
    }
  }
  return bytes;
}

/** RFC 4648, section 4, with padding. The line breaks of MIME (RFC 2045) are skipped. */
export function base64(input: string | Uint8Array): Uint8Array | undefined {
  const alphabet = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
  return decodeBits(asText(input)?.replace(/\r?\n/g, ''), alphabet, 6, 4);
}

/** RFC 4648, section 6, with padding, in either case. */
export function base32(input: string | Uint8Array): Uint8Array | undefined {
  return decodeBits(asText(input), 'ABCDEFGHIJKLMNOPQRSTUVWXYZ234567abcdefghijklmnopqrstuvwxyz', 5, 8);
}

/** RFC 4648, section 8, in either case. */
export function base16(input: string | Uint8Array): Uint8Array | undefined {
  return decodeBits(asText(input), '0123456789ABCDEF0123456789abcdef', 4, 2);
}

/** RFC 2045, section 6.7. As it advises a decoder to, this takes lower-case digits and lines of any length. */
export function quotedPrintable(input: string | Uint8Array): Uint8Array | undefined {
  // Blanks at the end of a line were added in transport. The lookbehind tries each run of them only once.
  const text = asText(input)?.replace(/(?<![\t\r ])[\t ]+(?=\r?\n|$)/g, '');
  if (text === undefined || /[^\t\n\r -~]|\r(?!\n)|=(?![\da-f]{2}|\r?\n)/i.test(text)) return undefined;
  const octets = text.replace(/=(?:\r?\n|(..))/g, (_, hex?: string) =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : '',
  );
  return new Uint8Array(octets.length).map((_, index) => octets.charCodeAt(index));
}

/** The value of an RFC 8259 text, given as a string or in UTF-8. */
export function json(input: string | Uint8Array): unknown {
  try {
    return JSON.parse(asText(input) ?? '');
  } catch {
    return undefined;
  }
}

const identity: ContentDecoder = (input) => input;

/** Decoders by the lower-case value of `contentEncoding`. */
export const contentEncodings = {
  base64,
  base32,
  base16,
  'quoted-printable': quotedPrintable,
  '7bit': identity,
  '8bit': identity,
  binary: identity,
} as const;

/** Parsers by media type, or by its structured syntax suffix. */
export const contentMediaTypes = { 'application/json': json, '+json': json } as const;
