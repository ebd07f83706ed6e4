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
    return typeof value === 'function' && typeof (value as { numeral?: unknown }).numeral === 'string';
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

/** What stands for a number in a schema or in data. All but `number` need the option `exactNumbers`. */
export type Numeric = number | bigint | ExactNumber;

export function isExact(value: unknown): value is bigint | ExactNumber {
  return typeof value === 'bigint' || value instanceof ExactNumber;
}
