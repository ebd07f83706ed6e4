import { isAscii, isUtf8 } from 'node:buffer';
import { placeAt, ReadError, SourceText } from './source';

type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'UTF-32LE' | 'UTF-32BE';

/** A byte that is not text becomes this lone surrogate plus its value, which no valid text can hold. */
const BAD_BYTE = 0xdc00;
const LONE_SURROGATE = /\p{Cs}/u;
const UTF8_SEQUENCE =
  /([\xc2-\xdf]|\xe0[\xa0-\xbf]|[\xe1-\xec\xee\xef][\x80-\xbf]|\xed[\x80-\x9f]|(?:\xf0[\x90-\xbf]|[\xf1-\xf3][\x80-\xbf]|\xf4[\x80-\x8f])[\x80-\xbf])[\x80-\xbf]|[\x80-\xff]/g;

const badByte = (byte: number) => String.fromCharCode(BAD_BYTE + byte);

/** By the byte-order mark or, without one, by the zeros beside the first character. */
function detect([a, b, c, d]: Buffer): Encoding {
  if (a === 0 && b === 0 && (c === 0xfe || (c === 0 && d !== 0))) return 'UTF-32BE';
  if (c === 0 && d === 0 && a !== 0 && (b === 0 || b === 0xfe)) return 'UTF-32LE';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'UTF-16BE';
  return (a === 0xff && b === 0xfe) || (a && b === 0) ? 'UTF-16LE' : 'UTF-8';
}

/** How many bytes at the end belong to a character that the next chunk completes. */
function unfinished(bytes: Buffer, encoding: Encoding): number {
  if (encoding.startsWith('UTF-32')) return bytes.length % 4;
  if (encoding !== 'UTF-8') return bytes.length % 2;
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    if (byte < 0x80) return 0;
    if (byte >= 0xc0) return back;
  }
  return 0;
}

function fromUtf32(bytes: Buffer, isLittleEndian: boolean): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 4) {
    const point = isLittleEndian ? bytes.readUInt32LE(at) : bytes.readUInt32BE(at);
    text += String.fromCodePoint(point > 0x10ffff ? BAD_BYTE : point);
  }
  return text;
}

/**
 * Turns chunks of bytes into text without a byte-order mark, and with a line feed for each lone carriage return.
 * Bytes that are not text are marked and not thrown at, so that only the line that has them fails.
 */
export class Decoder {
  private encoding: Encoding | undefined;
  private heldBytes: Buffer = Buffer.alloc(0);
  private heldText = '';
  private isAtStart = true;
  private mayBeInvalid = false;

  decode(chunk: Uint8Array | string, isLast: boolean): string {
    let text = this.heldText + (typeof chunk === 'string' ? chunk : this.fromBytes(chunk, isLast));
    if (this.isAtStart && text !== '') {
      if (text[0] === '\ufeff') text = text.replace(/^\ufeff+/, '');
      this.isAtStart = false;
    }
    this.heldText = !isLast && text.endsWith('\r') ? '\r' : '';
    if (this.heldText) text = text.slice(0, -1);
    return text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text;
  }

  /** The error for the first place in decoded text where the bytes were not valid. */
  errorIn(text: string, firstLine = 1): ReadError | undefined {
    const at = this.mayBeInvalid ? text.search(LONE_SURROGATE) : -1;
    if (at < 0) return undefined;
    const byte = (text.charCodeAt(at) - BAD_BYTE).toString(16).toUpperCase();
    const reason =
      this.encoding === 'UTF-8'
        ? `The byte 0x${byte} is not valid UTF-8. If this is text in an older encoding, save it as UTF-8`
        : `The bytes here are not valid ${this.encoding}`;
    return new ReadError('invalid-encoding', reason, placeAt(new SourceText(text, firstLine), at));
  }

  private fromBytes(chunk: Uint8Array, isLast: boolean): string {
    const given = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length);
    const bytes = this.heldBytes.length > 0 ? Buffer.concat([this.heldBytes, given]) : given;
    if (bytes.length >= 4 || isLast) this.encoding ??= detect(bytes);
    const { encoding } = this;
    const end = encoding ? bytes.length - (isLast && encoding === 'UTF-8' ? 0 : unfinished(bytes, encoding)) : 0;
    this.heldBytes = Buffer.from(bytes.subarray(end));
    if (!encoding) return '';
    return this.convert(bytes.subarray(0, end), encoding) + (isLast && end < bytes.length ? badByte(0) : '');
  }

  private convert(bytes: Buffer, encoding: Encoding): string {
    if (encoding === 'UTF-8' && isAscii(bytes)) return bytes.toString('latin1');
    if (encoding === 'UTF-8' && isUtf8(bytes)) return bytes.toString();
    this.mayBeInvalid = true;
    if (encoding === 'UTF-16LE') return bytes.toString('utf16le');
    if (encoding === 'UTF-16BE') return Buffer.from(bytes).swap16().toString('utf16le');
    if (encoding !== 'UTF-8') return fromUtf32(bytes, encoding === 'UTF-32LE');
    return bytes
      .toString('latin1')
      .replace(UTF8_SEQUENCE, (found, lead) =>
        lead ? Buffer.from(found, 'latin1').toString() : badByte(found.charCodeAt(0)),
      );
  }
}
