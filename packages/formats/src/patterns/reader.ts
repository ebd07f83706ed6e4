/** A place in a pattern, and what has been learnt of it so far. */
export class Reader {
  index = 0;
  /** The letters of the inline flags in force. */
  flags = '';
  readonly translated = new Set<string>();
  /** A construct that ECMAScript reads in one way, so that it is only unclear in a pattern from another language. */
  doubt: Error | undefined;
  /** Whether the pattern names halves of surrogate pairs, alone or within a range. */
  hasSurrogates = false;

  constructor(readonly source: string) {}

  /** Matches a sticky expression here, without moving on. */
  sees(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.index;
    return expression.exec(this.source);
  }

  take(expression: RegExp): RegExpExecArray | null {
    const match = this.sees(expression);
    if (match) this.index += match[0].length;
    return match;
  }

  has(flag: string): boolean {
    return this.flags.includes(flag);
  }

  /** Records a foreign construct, and passes its translation on. */
  note<Result>(construct: string, result: Result): Result {
    this.translated.add(construct);
    return result;
  }
}

export function inexpressible(construct: string): Error {
  return new SyntaxError(`${construct} cannot be expressed in ECMAScript`);
}

export function ambiguous(construct: string, cure: string): Error {
  return new SyntaxError(`${construct} has no single meaning in other languages; ${cure}`);
}

export function compiles(source: string, flags: string): boolean {
  try {
    new RegExp(source, flags);
    return true;
  } catch {
    return false;
  }
}

/** A character that stands for itself, in a class or outside. */
export function literal(code: number): string {
  const character = String.fromCodePoint(code);
  if (/[$(-+.?[-^{-}]/.test(character)) return `\\${character}`;
  return /[ -,/-~]/.test(character) ? character : `\\u{${code.toString(16)}}`;
}
