import { fromFragment, LinkError, toFragment } from './link';
import type { State } from './state';

/** Keeps the address bar and the history in step with the state. */
export class Address {
  /** Packing a state takes a moment, and the writes must not overtake each other. */
  private writing: Promise<unknown> = Promise.resolve();

  constructor(private readonly onProblem: (message: string) => void) {}

  /** The state in the address; undefined if it holds none. */
  async read(): Promise<State | undefined> {
    return location.hash ? fromFragment(location.hash).catch((error) => this.report(error)) : undefined;
  }

  /** Gives the link, if the state fits in one. `pushState` lets Back return to what was there. */
  write(state: State, method: 'replaceState' | 'pushState' = 'replaceState'): Promise<string | undefined> {
    const written = this.writing
      .then(async () => {
        history[method](null, '', await toFragment(state));
        return location.href;
      })
      .catch((error) => this.report(error));
    this.writing = written;
    return written;
  }

  private report(error: unknown): undefined {
    this.onProblem(error instanceof LinkError ? error.message : `The browser refused the link. ${error}`);
  }
}
