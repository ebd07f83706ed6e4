/** A stage goes this many levels into the data, and into nested branches. */
export const LEVELS_PER_STAGE = 64;

const UNCHANGED = /* @__PURE__ */ Symbol('unchanged');

/** A part of the work on deep data. It is thrown to ask that it be done first. */
export class Stage {
  /** What the stages that it has asked for gave, in the order of asking. */
  private readonly results: unknown[] = [];
  private asked = 0;

  constructor(
    private readonly value: unknown,
    private readonly work: (stage: Stage) => unknown,
  ) {}

  /** The result of a deeper stage. The first time, this stage ends here, and is repeated once that one is done. */
  resultOf(deeper: Stage): unknown {
    if (this.asked === this.results.length) throw deeper;
    const result = this.results[this.asked++];
    return result === UNCHANGED ? deeper.value : result;
  }

  /**
   * Does the work with no more than one stage on the call stack, which deep data would overflow. The work must change
   * nothing, and do the same each time.
   */
  complete(): unknown {
    const open: Stage[] = [this];
    for (;;) {
      const stage = open.at(-1) as Stage;
      stage.asked = 0;
      try {
        const result = stage.work(stage);
        open.pop();
        if (open.length === 0) return result;
        open.at(-1)?.results.push(result === stage.value ? UNCHANGED : result);
      } catch (thrown) {
        if (!(thrown instanceof Stage)) throw thrown;
        open.push(thrown);
      }
    }
  }
}
