const LONGEST = 64;

/** Edits from one text to the other, where swapping neighbours is one. Anything over `most` may come back as `most + 1`. */
function distance(a: string, b: string, most: number): number {
  let before: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    let lowest = i;
    for (let j = 1; j <= b.length; j++) {
      const replaced = (previous[j - 1] as number) + (a[i - 1] === b[j - 1] ? 0 : 1);
      const swapped =
        i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (before[j - 2] as number) + 1 : replaced;
      const best = Math.min(replaced, swapped, (previous[j] as number) + 1, (row[j - 1] as number) + 1);
      row.push(best);
      lowest = Math.min(lowest, best);
    }
    if (lowest > most) return most + 1;
    before = previous;
    previous = row;
  }
  return previous[b.length] as number;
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

/** The candidate that a text is most likely a misspelling of, if any is near enough. Case counts for nothing. */
export function nearest(text: string, candidates: Iterable<unknown>): string | undefined {
  if (text.length > LONGEST) return undefined;
  const lower = text.toLowerCase();
  let most = text.length > 7 ? 2 : text.length > 2 ? 1 : 0;
  const letters = lettersOf(lower);
  let best: string | undefined;
  let left = 2000;
  for (const candidate of candidates) {
    if (most < 0 || --left < 0) break;
    if (typeof candidate !== 'string' || candidate === text || Math.abs(candidate.length - text.length) > most)
      continue;
    const other = candidate.toLowerCase();
    const otherLetters = lettersOf(other);
    if (lacksMore(letters, otherLetters, most) || lacksMore(otherLetters, letters, most)) continue;
    const edits = distance(lower, other, most);
    if (edits > most) continue;
    best = candidate;
    most = edits - 1;
  }
  return best;
}
