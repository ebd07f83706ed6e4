// Generated code calls the functions in this folder, and emitted modules carry them as source text. So those may use
// only JavaScript's globals and each other, and no syntax that a bundler replaces by a helper, such as object spread.

import equalObjects from 'fast-deep-equal/es6/index.js';
import { LimitError } from '../base/exceptions';
import { tooDeepMessage } from '../base/limits';
import type { Questions } from './questions';

/** How values are read and compared. */
export interface DataModel {
  readonly maxDepth: number;
  tooDeep(): never;
  /** The option `exactNumbers`. */
  readonly isExact: boolean;
  /** The option `values: 'javascript'`. */
  readonly isJavaScript: boolean;
  /** Compares objects that JSON has no form for, such as dates. */
  equalObjects(a: unknown, b: unknown): boolean;
}

/** Where a value stands in the data. */
export interface Place {
  readonly root: unknown;
  /** The place of the array or object that holds it, that container itself, and its key there. */
  readonly outer: Place | undefined;
  readonly container: unknown;
  readonly key: string | number;
}

/** The state of one call of a validator. */
export interface Run extends DataModel {
  /** How many guarded rules this call has entered. */
  ticks: number;
  /** Verdicts that were costly to find, by rule and value. It never outlives the call. */
  memo: Map<unknown, Map<unknown, boolean>> | undefined;
  /** Whether the evaluator has ever met a key such as "0". It changes how objects are read, never the verdict. */
  sawIndex: boolean;
  /** Whether the evaluator notes the keys of objects, for the code that is about to be generated. */
  isObserving: boolean;
  /** Whether the schema has a contextual keyword. Only then are `places` kept. */
  readonly tracksPlaces: boolean;
  /** The place of the value that is being looked at, for each depth down to the current one. */
  places: Place[] | undefined;
  /** In an asynchronous call: what its keywords and formats were asked, and have answered. */
  questions: Questions | undefined;
}

export function startPlaces(root: unknown): Place[] {
  return [{ root, outer: undefined, container: undefined, key: '' }];
}

/** Notes the place of a part, which lies at `depth`. Without a key, it has the place of what it was derived from. */
export function notePlace(run: Run, depth: number, container: unknown, key?: string | number): void {
  const places = run.places as Place[];
  const outer = places[depth - 1] as Place;
  places[depth] = key === undefined ? outer : { root: outer.root, outer, container, key };
}

export function pathTo(place: Place): (string | number)[] {
  const path = [];
  for (let at = place; at.outer !== undefined; at = at.outer) path.push(at.key);
  return path.reverse();
}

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

/** The options that say how values are read. */
export interface DataOptions {
  readonly exactNumbers?: boolean;
  readonly values?: 'json' | 'javascript';
}

export function createRun(maxDepth: number, options?: DataOptions, tracksPlaces = false): Run {
  return {
    maxDepth,
    tooDeep() {
      throw new LimitError('maxDepth', tooDeepMessage(maxDepth));
    },
    isExact: options?.exactNumbers === true,
    isJavaScript: options?.values === 'javascript',
    equalObjects,
    ticks: 0,
    memo: undefined,
    sawIndex: false,
    isObserving: false,
    tracksPlaces,
    places: undefined,
    questions: undefined,
  };
}
