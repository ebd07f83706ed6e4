import { wideNumbers } from '../features/exact-numbers/wide-numbers';
import { exoticObjects } from '../features/javascript-values/exotic';
import { equal } from '../kernel/values/equality';
import { DEFAULT_LIMITS } from '../kernel/values/limits';
import { createRun } from '../kernel/values/run';

/** Equality as JSON. A level of subschemas is up to two levels of JSON, so it goes twice as deep as schemas may. */
export function jsonEqual(a: unknown, b: unknown, maxDepth = DEFAULT_LIMITS.maxDepth): boolean {
  return equal(
    a,
    b,
    0,
    Object.assign(createRun(2 * maxDepth), { wide: wideNumbers(true, false), exotic: exoticObjects() }),
  );
}
