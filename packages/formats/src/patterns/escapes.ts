import { posixClass, readProperty } from './properties.js';
import { ambiguous, inexpressible, type Reader } from './reader.js';

/** A code point, or a set of characters as the inside of a class. */
export type Characters = number | string;

const CONTROLS = 'a\x07b\be\x1bf\fn\nr\rt\tv\v';
const HORIZONTAL_SPACE = '\\t\\p{Zs}\\u180e';
export const VERTICAL_SPACE = '\\n-\\r\\x85\\u2028\\u2029';

function readCodePoint(reader: Reader): number | undefined {
  const pair = reader.take(/u([dD][89abAB][\da-fA-F]{2})\\u([dD][c-fC-F][\da-fA-F]{2})/y);
  if (pair) return String.fromCharCode(...pair.slice(1).map((unit) => Number.parseInt(unit, 16))).codePointAt(0);
  const native = reader.take(/x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}/y);
  const match = native ?? reader.take(/(?:x\{|N\{U\+)([\da-fA-F]+)\}|U([\da-fA-F]{8})|o\{([0-7]+)\}/y);
  if (!match) return undefined;
  const code = Number.parseInt(match.slice(1).join(''), match[0][0] === 'o' ? 8 : 16);
  if (code > 0x10ffff) throw new SyntaxError(`\\${match[0]} is beyond Unicode`);
  return native ? code : reader.note(`the escape \\${match[0]}`, code);
}

/** Reads what follows a backslash, where that stands for one character. */
export function readEscape(reader: Reader): Characters {
  const code = readCodePoint(reader);
  if (code !== undefined) return code;
  const long = reader.sees(/0[0-3][0-7]{2}/y);
  if (long) reader.doubt ??= ambiguous(`the octal escape \\${long[0]}`, 'write it with \\x');
  const octal = reader.take(/[0-3][0-7]{0,2}|[4-7][0-7]?/y);
  if (octal) return Number.parseInt(octal[0], 8);
  const control = reader.take(/c[a-zA-Z]/y);
  if (control) return control[0].charCodeAt(1) % 32;
  const named = reader.sees(/N\{[a-zA-Z][^{}]*\}/y);
  if (named) throw inexpressible(`the named character \\${named[0]}`);

  const [letter] = reader.take(/./suy) ?? [];
  if (letter === undefined) throw new SyntaxError('\\ at end of pattern');
  const text = `\\${letter}`;
  if (letter === 'p' || letter === 'P') return readProperty(reader, letter);
  if (/[sS]/.test(letter) && reader.has('a')) return `${letter === 'S' ? '^' : ''}${posixClass('space')}`;
  if (/[dDwW]/.test(letter)) expectNoUnicodeFlag(reader, text);
  if (/[dDsSwW]/.test(letter)) return text;
  if (/[abefnrtv]/.test(letter)) {
    if (/[ae]/.test(letter)) reader.note(`the escape ${text}`, letter);
    return CONTROLS.charCodeAt(CONTROLS.indexOf(letter) + 1);
  }
  const set = { h: HORIZONTAL_SPACE, H: `^${HORIZONTAL_SPACE}`, V: `^${VERTICAL_SPACE}`, N: '^\\n' }[letter];
  if (set) return reader.note(`the class ${text}`, set);
  // No common language gives the other letters a meaning.
  if (/[^a-zA-Z]|[FJjOqT]/.test(letter)) return letter.codePointAt(0) as number;
  if (letter === 'X' || letter === 'C') throw inexpressible(`the escape ${text}`);
  throw ambiguous(
    `the escape ${text}${reader.sees(/\{\w{0,9}\}?|[\da-f]{1,7}/iy)?.[0] ?? ''} here`,
    `for the letter, write ${letter}`,
  );
}

/** Python's `(?u)` widens `\w`, `\d` and `\b` to all scripts, and Java's does not. */
export function expectNoUnicodeFlag(reader: Reader, text: string): void {
  if (reader.has('u')) throw ambiguous(`${text} under the flag (?u)`, 'use properties such as \\p{L}');
}
