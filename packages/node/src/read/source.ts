/** A stretch of a text, in UTF-16 code units. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Both count from 1. A column is a UTF-16 code unit, as in most editors. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

/** The text that a document was read from: a whole file, or one line of JSON Lines. */
export class SourceText {
  #lineStarts: Uint32Array | undefined;

  constructor(
    readonly text: string,
    readonly firstLine = 1,
  ) {}

  positionAt(offset: number): Position {
    const index = this.#lineIndex(offset);
    return { line: this.firstLine + index, column: offset - (this.#starts()[index] as number) + 1 };
  }

  offsetAt({ line, column }: Position): number {
    return Math.min((this.#starts()[line - this.firstLine] ?? Infinity) + Math.max(column, 1) - 1, this.text.length);
  }

  /** The line that holds an offset, without its line break. */
  lineAt(offset: number): Span {
    const index = this.#lineIndex(offset);
    const start = this.#starts()[index] as number;
    const end = (this.#starts()[index + 1] ?? this.text.length + 1) - 1;
    return { start, end: end > start && this.text[end - 1] === '\r' ? end - 1 : end };
  }

  /** A typed array, since a large file has millions of lines. */
  #starts(): Uint32Array {
    if (this.#lineStarts) return this.#lineStarts;
    let [starts, count] = [new Uint32Array(16), 1];
    for (let at = this.text.indexOf('\n'); at >= 0; at = this.text.indexOf('\n', at + 1)) {
      if (count === starts.length) {
        const larger = new Uint32Array(4 * count);
        larger.set(starts);
        starts = larger;
      }
      starts[count++] = at + 1;
    }
    this.#lineStarts = count < 16 ? starts.slice(0, count) : starts.subarray(0, count);
    return this.#lineStarts;
  }

  #lineIndex(offset: number): number {
    const starts = this.#starts();
    let [low, high] = [0, starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] as number) <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

export interface SourcePlace {
  readonly source: SourceText;
  readonly span: Span;
}

export function placeAt(source: SourceText, start: number, length = 1): SourcePlace {
  return { source, span: { start, end: start + length } };
}

export type ReadErrorCode = 'unreadable' | 'invalid-encoding' | 'syntax-error' | 'limit-exceeded';

/** A file, or one document in it, cannot be read. */
export class ReadError extends Error {
  override readonly name = 'ReadError';
  readonly code: ReadErrorCode;
  /** The message without its place. */
  readonly reason: string;
  readonly position: Position | undefined;
  readonly #place: SourcePlace | undefined;

  constructor(code: ReadErrorCode, reason: string, place?: SourcePlace) {
    const position = place?.source.positionAt(place.span.start);
    super(position ? `${reason} (line ${position.line}, column ${position.column})` : reason);
    this.code = code;
    this.reason = reason;
    this.position = position;
    this.#place = place;
  }

  /** It holds the text that was read, so it is kept out of what logging the error prints. */
  get place(): SourcePlace | undefined {
    return this.#place;
  }
}

/** Mistakes that come from copying and pasting, which a parser's own words do not reveal. */
const PASTED: readonly [RegExp, string][] = [
  [/^\s*```/, 'This line is the fence of a Markdown code block; remove it'],
  [/^(?:<{7}|={7}|>{7})(?: |$)/, 'This line is the mark of a merge conflict'],
];

export function syntaxError(reason: string, place: SourcePlace): ReadError {
  const { start, end } = place.source.lineAt(place.span.start);
  const line = place.source.text.slice(start, Math.min(end, start + 200));
  const hint = /^[^"']*\u00a0/.test(line)
    ? '; the line has a no-break space (U+00A0), which is no white space here'
    : '';
  return new ReadError('syntax-error', PASTED.find(([pattern]) => pattern.test(line))?.[1] ?? reason + hint, place);
}

/** Twice the engine's depth, since a level of subschemas is up to two levels of JSON. */
export const MAX_DEPTH = 2000;

export function tooDeep(place: SourcePlace): ReadError {
  return new ReadError('limit-exceeded', 'The document is nested too deeply to be read', place);
}

const FILE_FAILURES: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file',
  ENOTDIR: 'There is no such file',
  EISDIR: 'This is a folder, not a file',
  EACCES: 'There is no permission to read the file',
};

export function unreadable(cause: unknown): ReadError {
  const { code = '', message } = cause as NodeJS.ErrnoException;
  return new ReadError('unreadable', FILE_FAILURES[code] ?? message);
}

export function caught(error: unknown): ReadError {
  if (error instanceof ReadError) return error;
  throw error;
}
