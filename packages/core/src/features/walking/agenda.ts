const MOST_NESTED = 64;

/** Runs nested work in order. Near the root it simply recurses, which is fastest; further down a stack of its own takes over. */
export class Agenda {
  private nesting = 0;
  private later: (() => void)[] | undefined = undefined;

  /** Runs work that may start more, after all that was started before it. */
  run(work: () => void): void {
    if (this.tryToEnter()) {
      work();
      this.leave();
    } else {
      this.later ??= [];
      this.later.push(work);
    }
  }

  /** For work that is too small to be worth a closure: whether it may be done at once. It then ends with `leave`. */
  tryToEnter(): boolean {
    if (this.nesting === MOST_NESTED) return false;
    this.nesting++;
    return true;
  }

  leave(): void {
    const { later } = this;
    for (let start = 0; later !== undefined && later.length > 0; ) {
      // What was put off in order is to be popped in order.
      for (const each of later.splice(start).reverse()) later.push(each);
      start = later.length - 1;
      later.pop()?.();
    }
    this.nesting--;
  }
}
