import { isExact } from '../../kernel/values/json';
import { losslessDouble } from './wide-numbers';

/**
 * A number that a double would change, kept as its text. With the option `exactNumbers` every keyword judges it exactly.
 * Its `typeof` is `'function'`, so that no code which walks objects and arrays mistakes it for one.
 */
export class ExactNumber {
  /** A JSON numeral. */
  declare readonly numeral: string;

  constructor(numeral: string) {
    if (!/^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/.test(numeral))
      throw new SyntaxError(`${JSON.stringify(numeral)} is no JSON number`);
    // biome-ignore lint/correctness/noConstructorReturn: this is how an instance gets its `typeof`.
    return Object.assign(
      Object.setPrototypeOf(() => numeral, new.target.prototype),
      { numeral },
    );
  }

  /** Also true of one that another copy of the engine has made. */
  static [Symbol.hasInstance](value: unknown): value is ExactNumber {
    return typeof value === 'function' && isExact(value);
  }

  /** The nearest double. */
  valueOf(): number {
    return Number(this.numeral);
  }

  toString(): string {
    return this.numeral;
  }

  /** The number itself where the platform can write that, and else its text as a string. */
  toJSON(): unknown {
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(this.numeral) ?? this.numeral;
  }
}

/** For a reader: the number that a JSON numeral spells, as a double if that loses nothing, and else as an `ExactNumber`. */
export function readNumber(numeral: string): number | ExactNumber {
  if (numeral.length <= 15 && !/e/i.test(numeral)) return Number(numeral);
  return losslessDouble(numeral) ?? new ExactNumber(numeral);
}
