import { DEFAULT_LIMITS } from '../base/limits';
import { equal } from './equality';
import { createRun } from './run';

/** Equality as JSON. A level of subschemas is up to two levels of JSON, so it goes twice as deep as schemas may. */
export function jsonEqual(a: unknown, b: unknown, maxDepth = DEFAULT_LIMITS.maxDepth): boolean {
  return equal(a, b, 0, createRun(2 * maxDepth, { exactNumbers: true }));
}
