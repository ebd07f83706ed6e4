import type { Done, Failed, Message } from './protocol';

export type Outcome<Result> = Done<Result> | Failed | { readonly kind: 'stopped'; readonly seconds: number };

interface Job<Request, Result> {
  readonly request: Request;
  readonly seconds: number;
  readonly onOutcome: (outcome: Outcome<Result>) => void;
  hasStarted?: boolean;
}

/** How long a job may go on once a newer one waits. Most end within it, which saves a restart. */
const GRACE_SECONDS = 0.5;

/** A worker that is loaded on first use, ended when a job runs too long, and loaded anew for the next. */
export class TimedWorker<Request, Result> {
  private readonly url: string;
  private worker: Worker | undefined;
  private running: Job<Request, Result> | undefined;
  private waiting: Job<Request, Result> | undefined;
  private timer: number | undefined;

  constructor(name: string) {
    // A worker from a blob inherits the page's Content-Security-Policy. One from a URL would need it in a header.
    const source = `import ${JSON.stringify(new URL(`${name}.worker.js`, import.meta.url))};`;
    this.url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  }

  /** Only the newest request gets an outcome. */
  run(request: Request, seconds: number, onOutcome: (outcome: Outcome<Result>) => void): void {
    if (this.running?.hasStarted && !this.waiting) this.stopAfter(GRACE_SECONDS);
    this.waiting = { request, seconds, onOutcome };
    if (!this.running) this.next();
  }

  private next(): void {
    [this.running, this.waiting] = [this.waiting, undefined];
    if (!this.running) return;
    this.worker ??= this.load();
    this.worker.postMessage(this.running.request);
  }

  private load(): Worker {
    const worker = new Worker(this.url, { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Message<Result>>) => {
      if (worker !== this.worker || !this.running) return;
      if (data.kind !== 'started') return this.finish(data);
      this.running.hasStarted = true;
      this.stopAfter(this.waiting ? GRACE_SECONDS : this.running.seconds);
    };
    worker.onerror = ({ message }) => {
      const reason = message || 'A part of the playground could not be loaded. Check your connection.';
      if (worker === this.worker) this.end({ kind: 'failed', reason });
    };
    return worker;
  }

  private stopAfter(seconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.end({ kind: 'stopped', seconds }), seconds * 1000);
  }

  private end(outcome: Outcome<Result>): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.finish(outcome);
  }

  private finish(outcome: Outcome<Result>): void {
    clearTimeout(this.timer);
    const newest = this.waiting ? undefined : this.running;
    this.next();
    newest?.onOutcome(outcome);
  }
}
