import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Writable } from 'node:stream';
import { paint, printableLines, type Style } from './terminal';

type OutputStream = Writable & { isTTY?: boolean; columns?: number };

/** What a run uses of its process. */
export interface Streams {
  readonly stdin: AsyncIterable<Uint8Array> & { isTTY?: boolean };
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly env: Readonly<Record<string, string | undefined>>;
}

export class Output {
  readonly isTerminal: boolean;
  /** Whether the reader has gone, as `head` does. What is written after that is dropped. */
  isClosed = false;
  /** Why the stream failed, if that was not its reader leaving. */
  failure: Error | undefined;
  private readonly hasColour: boolean;

  constructor(
    private readonly stream: OutputStream,
    env: Streams['env'],
    private readonly beforeWrite?: () => void,
  ) {
    this.isTerminal = stream.isTTY === true && env.TERM !== 'dumb';
    this.hasColour = this.isTerminal && !env.NO_COLOR;
    stream.on('error', (error: NodeJS.ErrnoException) => {
      this.isClosed = true;
      if (error.code !== 'EPIPE' && error.code !== 'ECONNRESET') this.failure ??= error;
    });
  }

  get columns(): number | undefined {
    return this.stream.columns || undefined;
  }

  /** Writes text as it is: pass users' text through `printable` first. */
  write(text: string): void {
    this.beforeWrite?.();
    if (!this.isClosed) this.stream.write(text);
  }

  paint(style: Style, text: string): string {
    return this.hasColour && text !== '' ? paint(style, text) : text;
  }

  /** Whether the reader lags so far behind that the writer should wait for `flush`. */
  get isBehind(): boolean {
    return this.stream.writableNeedDrain && !this.isClosed;
  }

  async flush(): Promise<void> {
    if (!this.isClosed) await new Promise((done) => this.stream.write('', () => setImmediate(done)));
  }
}

export class Io {
  readonly stdout: Output;
  private errors: Output | undefined;
  private hasStatus = false;

  constructor(private readonly streams: Streams) {
    this.stdout = new Output(streams.stdout, streams.env, () => this.clearStatus());
  }

  // Node opens a standard stream when it is first touched, which takes time.
  get stderr(): Output {
    this.errors ??= new Output(this.streams.stderr, this.streams.env, () => this.clearStatus());
    return this.errors;
  }

  get env(): Streams['env'] {
    return this.streams.env;
  }

  get stdin(): Streams['stdin'] {
    return this.streams.stdin;
  }

  /** Shows a passing line on a terminal. Whatever is written next takes its place. */
  showStatus(text: string): void {
    const { stderr } = this;
    if (!stderr.isTerminal) return;
    // A line that wraps could not be taken back.
    stderr.write(stderr.paint('dim', text.slice(0, (stderr.columns ?? 80) - 1)));
    this.hasStatus = true;
  }

  clearStatus(): void {
    if (!this.hasStatus) return;
    this.hasStatus = false;
    this.stderr.write('\r\x1b[K');
  }

  /** A promise to wait for, if a reader lags behind. */
  catchUp(): Promise<unknown> | undefined {
    if (this.stdout.isBehind) return this.stdout.flush();
    return this.errors?.isBehind ? this.errors.flush() : undefined;
  }
}

export function cannotWrite(file: string, cause: unknown): Error {
  const { code, message } = cause as NodeJS.ErrnoException;
  return new Error(`Cannot write ${file}: ${code === 'EISDIR' ? 'it is a folder' : message}`, { cause });
}

/** Writes a command's product to the file of `-o`, or else to standard output. */
export function writeResult(io: Io, file: string | undefined, content: string): void {
  if (file === undefined || file === '-') {
    io.stdout.write(io.stdout.isTerminal ? printableLines(content) : content);
    return;
  }
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  } catch (cause) {
    throw cannotWrite(file, cause);
  }
}
