// Generated code calls the functions in this folder, and emitted modules carry them as source text. So those may use
// only JavaScript's globals and each other, and no syntax that a bundler replaces by a helper, such as object spread.

import equalObjects from 'fast-deep-equal/es6/index.js';
import { LimitError } from '../base/exceptions';
import { tooDeepMessage } from '../base/limits';
import type { Place } from './places';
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
