// Tells, without scanning a text token by token, that `JSON.parse` has lost nothing of it.
import { isHuge } from './document';
import { MAX_DEPTH } from './source';

const QUOTE = 0x22;
const SHORTEST_MEMBER = '"":0,'.length;

interface Tally {
  members: number;
  /** Whether it has a number whose numeral can be long without much room, or one that an exponent may have emptied. */
  hasLarge: boolean;
  hasTiny: boolean;
}

/** No numeral for this number is shorter. Three zeros at its end may have been written as `e3`. */
function leastDigits(number: number): number {
  let length = Number.isInteger(number) ? 1 : '0.5'.length;
  if (length === 1 && number % 1000 === 0) return length;
  for (let size = Math.abs(number), bound = 10; size >= bound; bound *= 10) length++;
  return number < 0 ? length + 1 : length;
}

/** No text for this value is shorter; NaN if it has a huge number or is too deep. */
function leastLength(value: unknown, depth: number, tally: Tally): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value === 'number') {
    const size = Math.abs(value);
    if (size >= 1e9) tally.hasLarge = true;
    else if (size < 1e-300) tally.hasTiny = true;
    return isHuge(value) ? Number.NaN : leastDigits(value);
  }
  if (typeof value !== 'object' || value === null) return value === false ? 5 : 4;
  return depth < MAX_DEPTH ? leastLengthOfContainer(value, depth + 1, tally) : Number.NaN;
}

/** Each part is counted with the comma or bracket after it. */
function leastLengthOfContainer(container: object, depth: number, tally: Tally): number {
  let length = 1;
  if (Array.isArray(container)) {
    for (let index = 0; index < container.length; index++) length += leastLength(container[index], depth, tally) + 1;
  } else {
    for (const name in container) {
      tally.members++;
      length += name.length + '"":,'.length + leastLength(container[name as keyof object], depth, tally);
    }
  }
  return length === 1 ? 2 : length;
}

/** Never fewer than the names in the text: the colon of each follows a quote, or white space. */
function countColons(text: string): number {
  let count = 0;
  for (let at = text.indexOf(':'); at >= 0; at = text.indexOf(':', at + 1)) {
    if (text.charCodeAt(at - 1) <= QUOTE) count++;
  }
  return count;
}

/** Which numerals of a text a double may have changed: none, only those of many digits, or any. */
export type Roundings = 'none' | 'long' | 'any';

/** Sixteen digits are at least this much longer than `leastDigits` says for a number that is not large. */
const ROOM_FOR_ROUNDING = 5;

/**
 * Undefined unless surely no key was repeated, no integer rounded and no limit passed.
 * A text has lost no member if it has no room for another, or if the value has one for each colon.
 */
export function roundingsIfWhole(value: unknown, text: string): Roundings | undefined {
  const tally = { members: 0, hasLarge: false, hasTiny: false };
  const room = text.length - leastLength(value, 0, tally);
  if (!(room < SHORTEST_MEMBER || (!Number.isNaN(room) && tally.members === countColons(text)))) return undefined;
  if (tally.hasTiny && room > 0 && /e-\d{3}/i.test(text)) return 'any';
  return room < ROOM_FOR_ROUNDING && !tally.hasLarge ? 'none' : 'long';
}
