import { reverseFrom } from '../visit';

const MOST_NESTED = 64;

/** Runs nested work in order. Near the root it simply recurses, which is fastest; further down a stack of its own takes over. */
export class Agenda {
  private nesting = 0;
  private later: (() => void)[] | undefined = undefined;

  /** Whether work may be done at once. If so, call `leave` after it; if not, `defer` it. */
  tryEnter(): boolean {
    if (this.nesting === MOST_NESTED) return false;
    this.nesting++;
    return true;
  }

  defer(work: () => void): void {
    this.later ??= [];
    this.later.push(work);
  }

  /** Does what was deferred inside. */
  leave(): void {
    const { later } = this;
    for (let start = 0; later !== undefined && later.length > 0; ) {
      reverseFrom(later, start);
      const work = later.pop() as () => void;
      start = later.length;
      work();
    }
    this.nesting--;
  }

  /** Runs work after all that was started before it. */
  afterwards(work: () => void): void {
    if (this.nesting === MOST_NESTED) this.defer(work);
    else work();
  }
}
