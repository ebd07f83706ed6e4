import { ExactNumber } from '@polyschema/core';
import type { SourceDocument } from '@polyschema/node';
import { canonical, mapLeaves, needsNumeral, numeralOf } from '../values/numerals';

/** Whether a double is none that a short numeral gives. Only such doubles stand in, and all of them are kept track of. */
function isUnusual(number: number): boolean {
  const size = Math.abs(number);
  return size > Number.MAX_SAFE_INTEGER || (size > 0 && size < 1e-300) || /\d{16}/.test(canonical(number));
}

/** The next double, away from zero; or towards it, near the end of the range. */
function neighbourOf(number: number): number {
  const double = Float64Array.of(number);
  const bits = new BigUint64Array(double.buffer);
  bits[0] = (bits[0] as bigint) + (Math.abs(number) > 1e308 ? -1n : 1n);
  return double[0] as number;
}

/**
 * The tools move numbers about but know only doubles, in which 9007199254740993 is 9007199254740992. So each numeral
 * gets a double of its own near its value, and is put back in the result.
 */
export class StandIns {
  private readonly numerals = new Map<number, number | ExactNumber>();
  private readonly doubles = new Map<string, number>();

  /** The document's value with stand-ins. */
  readonly onRead = (document: SourceDocument): unknown =>
    mapLeaves(document.value, (leaf) => {
      const needsOne = leaf instanceof ExactNumber || (Number.isFinite(leaf) && isUnusual(leaf as number));
      return needsOne ? this.standInFor(leaf as number | ExactNumber) : leaf;
    });

  restore(value: unknown): unknown {
    return mapLeaves(value, (leaf) => this.numerals.get(leaf as number) ?? leaf);
  }

  /** For a text that has the stand-ins as JavaScript prints them, with or without Markdown's escapes. */
  restoreIn(text: string): string {
    return text.replace(/-?\d+(?:\\?\.\d+)?(?:e[-+]\d+)?/g, (found) => {
      const printed = found.replace('\\', '');
      const numeral = String(Number(printed)) === printed ? this.numerals.get(Number(printed)) : undefined;
      return numeral === undefined ? found : numeralOf(numeral);
    });
  }

  private standInFor(numeral: number | ExactNumber): number {
    let double = this.doubles.get(canonical(numeral));
    if (double !== undefined) return double;
    double = needsNumeral(numeral) ? neighbourOf(Number(numeral)) : numeral;
    while (this.numerals.has(double) || !isUnusual(double)) double = neighbourOf(double);
    this.numerals.set(double, numeral);
    this.doubles.set(canonical(numeral), double);
    return double;
  }
}
