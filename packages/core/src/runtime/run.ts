// Generated code calls the functions in this folder, and emitted modules carry them as source text. So those may use
// only JavaScript's globals and each other, and no syntax that a bundler replaces by a helper, such as object spread.
import { LimitError } from '../base/exceptions';
import { tooDeepMessage } from '../base/limits';

export interface DepthLimit {
  readonly maxDepth: number;
  tooDeep(): never;
}

/** The state of one call of a validator. */
export interface Run extends DepthLimit {
  /** How many guarded rules this call has entered. */
  ticks: number;
  /** Verdicts that were costly to find, by rule and value. It never outlives the call. */
  memo: Map<unknown, Map<unknown, boolean>> | undefined;
  /** Whether the evaluator has ever met a key such as "0". It changes how objects are read, never the verdict. */
  sawIndex: boolean;
  /** Whether the evaluator notes the keys of objects, for the code that is about to be generated. */
  isObserving: boolean;
}

export function recall(run: Run, rule: unknown, data: unknown): boolean | undefined {
  return run.memo?.get(rule)?.get(data);
}

/** Keeps a verdict if it was costly, which is enough to turn exponential work into polynomial work. */
export function retain(run: Run, rule: unknown, data: unknown, startTick: number, verdict: boolean): boolean {
  if (run.ticks - startTick > 16) {
    run.memo ??= new Map();
    run.memo.set(rule, (run.memo.get(rule) ?? new Map()).set(data, verdict));
  }
  return verdict;
}

export function createRun(maxDepth: number): Run {
  const tooDeep = () => {
    throw new LimitError('maxDepth', tooDeepMessage(maxDepth));
  };
  return { maxDepth, tooDeep, ticks: 0, memo: undefined, sawIndex: false, isObserving: false };
}
