import { entryOf } from './maps';
import type { Run } from './run';

/** Guarded rules start to remember costly verdicts after this many of them were entered in one call. */
export const TICKS_BEFORE_MEMO = 2000;

export function recall(run: Run, rule: unknown, data: unknown, depth: number): boolean | undefined {
  return run.memo?.get(rule)?.get(run.places?.keyOf(data, depth) ?? data) as boolean | undefined;
}

/** Keeps a verdict if it was costly, which is enough to turn exponential work into polynomial work. */
export function retain(
  run: Run,
  rule: unknown,
  data: unknown,
  depth: number,
  startTick: number,
  verdict: boolean,
): boolean {
  if (run.ticks - startTick > 16) memoOf(run, rule).set(run.places?.keyOf(data, depth) ?? data, verdict);
  return verdict;
}

export function memoOf(run: Run, owner: unknown): Map<unknown, unknown> {
  run.memo ??= new Map();
  return entryOf(run.memo, owner, () => new Map());
}
