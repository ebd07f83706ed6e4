/** Work that yields the work which it needs done first, and is resumed with the result of that. */
export type Work<Result = unknown> = Generator<Work, Result, unknown>;

/** Does some work on a stack of its own, since deep data would overflow that of the platform. */
export function finish(work: Work): unknown {
  const waiting: Work[] = [];
  let result: unknown;
  for (let current: Work | undefined = work; current !== undefined; ) {
    const step: IteratorResult<Work> = current.next(result);
    result = step.value;
    if (!step.done) waiting.push(current);
    current = step.done ? waiting.pop() : step.value;
  }
  return result;
}

/** Stands for a result that cannot be had at once. */
export const NEEDS_WORK = /* @__PURE__ */ Symbol('needs work');
