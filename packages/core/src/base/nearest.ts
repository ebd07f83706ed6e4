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

/** The candidate that a text is most likely a misspelling of, if any is near enough. Case counts for nothing. */
export function nearest(text: string, candidates: Iterable<unknown>): string | undefined {
  if (text.length > LONGEST) return undefined;
  const lower = text.toLowerCase();
  let most = text.length > 7 ? 2 : text.length > 2 ? 1 : 0;
  let best: string | undefined;
  let left = 2000;
  for (const candidate of candidates) {
    if (most < 0 || --left < 0) break;
    if (typeof candidate !== 'string' || candidate === text || Math.abs(candidate.length - text.length) > most)
      continue;
    const edits = distance(lower, candidate.toLowerCase(), most);
    if (edits > most) continue;
    best = candidate;
    most = edits - 1;
  }
  return best;
}
