const LONGEST = 64;
const MOST_CANDIDATES = 2000;

/**
 * Edits from the rest of one text to the rest of the other, where swapping neighbours is one. Anything over `most` may come
 * back as `most + 1`. Trying each edit is cheap, since `most` is at most two.
 */
function distance(a: string, b: string, most: number, fromA = 0, fromB = 0): number {
  let i = fromA;
  let j = fromB;
  for (; i < a.length && j < b.length && a.charCodeAt(i) === b.charCodeAt(j); i++) j++;
  if (i === a.length || j === b.length) return a.length - i + b.length - j;
  let best = most;
  const isSwap =
    i + 1 < a.length &&
    j + 1 < b.length &&
    a.charCodeAt(i) === b.charCodeAt(j + 1) &&
    a.charCodeAt(i + 1) === b.charCodeAt(j);
  if (best > 0 && isSwap) best = Math.min(best, distance(a, b, best - 1, i + 2, j + 2));
  if (best > 0) best = Math.min(best, distance(a, b, best - 1, i + 1, j + 1));
  if (best > 0) best = Math.min(best, distance(a, b, best - 1, i + 1, j));
  if (best > 0) best = Math.min(best, distance(a, b, best - 1, i, j + 1));
  return best + 1;
}

/** One bit for each letter that a text has. Other characters share those bits. */
function lettersOf(text: string): number {
  let letters = 0;
  for (let index = 0; index < text.length; index++) letters |= 1 << text.charCodeAt(index);
  return letters;
}

/** Each letter that only one of two texts has takes an edit. That rules out most candidates, and costs little. */
function lacksMore(letters: number, others: number, most: number): boolean {
  let lacking = letters & ~others;
  for (let edits = 0; edits < most; edits++) lacking &= lacking - 1;
  return lacking !== 0;
}

export interface Spelling {
  readonly text: string;
  readonly length: number;
  readonly lower: string;
  readonly letters: number;
  /** As it stands in a message, once it has been suggested. */
  quoted: string | undefined;
}

/** Prepares the texts among some values, for those who look among them often. */
export function spellingsOf(candidates: Iterable<unknown>): Spelling[] {
  const spellings: Spelling[] = [];
  let left = MOST_CANDIDATES;
  for (const text of candidates) {
    if (left-- === 0) break;
    if (typeof text !== 'string') continue;
    const lower = text.toLowerCase();
    spellings.push({ text, length: text.length, lower, letters: lettersOf(lower), quoted: undefined });
  }
  return spellings;
}

/** The same as `nearestUntaken`, several times as fast. */
export function nearestSpelling(text: string, spellings: readonly Spelling[], taken?: object): Spelling | undefined {
  const { length } = text;
  if (length > LONGEST || spellings.length === 0) return undefined;
  const lower = text.toLowerCase();
  const letters = lettersOf(lower);
  let most = mostEdits(length);
  let best: Spelling | undefined;
  for (let index = 0; index < spellings.length && most >= 0; index++) {
    const other = spellings[index] as Spelling;
    if (other.length > length + most || other.length < length - most) continue;
    if (lacksMore(letters, other.letters, most) || lacksMore(other.letters, letters, most)) continue;
    const edits = distance(lower, other.lower, most);
    if (edits > most || (edits === 0 && other.text === text) || (taken && Object.hasOwn(taken, other.text))) continue;
    best = other;
    most = edits - 1;
  }
  return best;
}

function mostEdits(length: number): number {
  return length > 7 ? 2 : length > 2 ? 1 : 0;
}

/** The names that the object `taken` has are passed over. */
export function nearestUntaken(
  text: string,
  candidates: Iterable<unknown>,
  taken: object | undefined,
): string | undefined {
  let most = text.length > LONGEST ? -1 : mostEdits(text.length);
  let left = MOST_CANDIDATES;
  let best: string | undefined;
  for (const other of candidates) {
    if (most < 0 || left-- === 0) break;
    if (typeof other !== 'string' || other === text || Math.abs(other.length - text.length) > most) continue;
    const edits = distance(text.toLowerCase(), other.toLowerCase(), most);
    if (edits > most || (taken && Object.hasOwn(taken, other))) continue;
    best = other;
    most = edits - 1;
  }
  return best;
}

/** The candidate that a text is most likely a misspelling of, if any is near enough. Case counts for nothing. */
export function nearest(text: string, candidates: Iterable<unknown>): string | undefined {
  return nearestUntaken(text, candidates, undefined);
}
