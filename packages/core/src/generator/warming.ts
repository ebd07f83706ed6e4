import type { Run } from '../kernel/values/run';
import type { LiveCode } from './live';

/** Lets features write their own walks as JavaScript, one over an object or array at a time. A run has it once it is hot. */
export interface Writer {
  /** How often a walk is interpreted before it is written. */
  readonly usesUntilHot: number;
  /** Undefined where the evaluator has to go on. */
  attempt<Walk>(write: (code: LiveCode) => Walk): Walk | undefined;
}

/** A walk that is interpreted at first, and replaced by generated code once it is used often in a hot validator. */
export class Warming<Walk> {
  generated: Walk | undefined = undefined;
  private uses = 0;

  /** Counts a use, and writes the walk if the time has come. */
  warm<Context>(run: Run, write: (code: LiveCode, walk: this, context: Context) => Walk, context: Context): void {
    const writer = run.writer as Writer | undefined;
    if (writer !== undefined && this.uses++ === writer.usesUntilHot) this.install(writer, write, context);
  }

  // Apart from `warm`, because the closure would cost every call an allocation.
  private install<Context>(
    writer: Writer,
    write: (code: LiveCode, walk: this, context: Context) => Walk,
    context: Context,
  ): void {
    this.generated = writer.attempt((code) => write(code, this, context));
  }
}
