import type { Span } from '@polyschema/node';

/** Gathers changes to a text by their offsets in the original, and knows its lines and comments. */
export class TextEdits {
  private readonly edits: (Span & { readonly text: string })[] = [];
  private readonly commentsByStart: ReadonlyMap<number, Span>;
  private readonly commentsByEnd: ReadonlyMap<number, Span>;
  private readonly lineBreak: string;
  /** One level of indentation; empty if the text has none. */
  readonly unit: string;

  constructor(
    readonly text: string,
    private readonly comments: readonly Span[],
  ) {
    this.commentsByStart = new Map(comments.map((span) => [span.start, span]));
    this.commentsByEnd = new Map(comments.map((span) => [span.start + this.slice(span).trimEnd().length, span]));
    this.lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
    this.unit = /\n([ \t]+)[^\s*#]/.exec(text)?.[1] ?? '';
  }

  slice({ start, end }: Span): string {
    return this.text.slice(start, end);
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf('\n', offset - 1) + 1;
  }

  /** Before the line break. */
  lineEnd(offset: number): number {
    const end = this.text.indexOf('\n', offset);
    if (end < 0) return this.text.length;
    return this.text[end - 1] === '\r' ? end - 1 : end;
  }

  nextLine(offset: number): number {
    return this.text.indexOf('\n', offset) + 1 || this.text.length;
  }

  marginAt(offset: number): string {
    return /^[ \t]*/.exec(this.text.slice(this.lineStart(offset), offset))?.[0] ?? '';
  }

  startsLine(offset: number): boolean {
    let at = offset;
    while (this.text[at - 1] === ' ' || this.text[at - 1] === '\t') at--;
    return at === 0 || this.text[at - 1] === '\n';
  }

  /** Whether only spaces and comments follow on the line. */
  endsLine(offset: number): boolean {
    const end = this.lineEnd(offset);
    return this.skipBlank(offset) >= end && !this.comments.some((span) => span.start < end && span.end > end);
  }

  /** The next offset that is neither white space nor a comment. */
  skipBlank(offset: number): number {
    let at = offset;
    while (/\s/.test(this.text.charAt(at)) || this.commentsByStart.has(at))
      at = this.commentsByStart.get(at)?.end ?? at + 1;
    return at;
  }

  /** The end of a span without the white space and comments that it ends in. */
  trimmedEnd({ start, end }: Span): number {
    let at = end;
    while (at > start && (/[ \t\r\n]/.test(this.text.charAt(at - 1)) || this.commentsByEnd.has(at))) {
      at = this.commentsByEnd.get(at)?.start ?? at - 1;
    }
    return Math.max(at, start);
  }

  /** Further lines of the text get the margin. Insertions at one offset stay in their order. */
  insert(offset: number, text: string, margin = ''): void {
    this.replace({ start: offset, end: offset }, text, margin);
  }

  /** Adds lines under the one that has an offset. A text that ends without a line break still does. */
  insertBelow(offset: number, lines: string, margin = ''): void {
    const at = this.nextLine(offset);
    const isAtOpenEnd = at > 0 && this.text[at - 1] !== '\n';
    this.insert(at, isAtOpenEnd ? `\n${lines}` : margin + lines, margin);
    if (!isAtOpenEnd) this.insert(at, '\n');
  }

  replace({ start, end }: Span, text: string, margin = ''): void {
    this.edits.push({
      start,
      end,
      text: text.replace(/\n(?=(\n)?)/g, (_, blank) => this.lineBreak + (blank ? '' : margin)),
    });
  }

  /** Moves the comments in a span, which is about to go, to lines of their own above it. */
  rescueComments({ start, end }: Span): void {
    const lineStart = this.lineStart(start);
    const margin = /^[ \t]*/.exec(this.text.slice(lineStart, this.lineEnd(start)))?.[0];
    for (const span of this.comments) {
      if (span.start < start || span.start >= end) continue;
      this.edits.push({ start: lineStart, end: lineStart, text: margin + this.slice(span) + this.lineBreak });
    }
  }

  result(): string {
    let [result, from] = ['', 0];
    for (const { start, end, text } of this.edits.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.text.slice(from, Math.max(from, start)) + text;
      from = Math.max(from, end);
    }
    return result + this.text.slice(from);
  }
}
