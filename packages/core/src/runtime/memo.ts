import { type Place, pathTo } from './places';
import type { Run } from './run';

/** A contextual keyword may judge one value differently at two places, so there the place is what is remembered. */
export function memoKey(run: Run, data: unknown, depth: number): unknown {
  if (run.places === undefined) return data;
  const scalar = typeof data === 'object' ? data === null : String(data);
  return JSON.stringify([depth, typeof data, scalar, pathTo(run.places[depth] as Place)]);
}

export function recall(run: Run, rule: unknown, data: unknown, depth: number): boolean | undefined {
  return run.memo?.get(rule)?.get(memoKey(run, data, depth));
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
  if (run.ticks - startTick > 16) {
    run.memo ??= new Map();
    run.memo.set(rule, (run.memo.get(rule) ?? new Map()).set(memoKey(run, data, depth), verdict));
  }
  return verdict;
}
