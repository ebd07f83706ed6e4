// Tells, without scanning a text token by token, that `JSON.parse` has lost nothing of it.
import { isHuge } from './document';
import { MAX_DEPTH } from './source';

const QUOTE = 0x22;
const SHORTEST_MEMBER = '"":0,'.length;

interface Tally {
  members: number;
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
  if (typeof value === 'number') return isHuge(value) ? Number.NaN : leastDigits(value);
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

/**
 * True only if no key was repeated, no integer rounded and no limit passed.
 * A text has lost no member if it has no room for another, or if the value has one for each colon.
 */
export function isSurelyWhole(value: unknown, text: string): boolean {
  const tally = { members: 0 };
  const room = text.length - leastLength(value, 0, tally);
  return room < SHORTEST_MEMBER || (!Number.isNaN(room) && tally.members === countColons(text));
}
