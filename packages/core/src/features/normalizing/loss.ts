import { isObject, type JsonObject } from '../../kernel/values/json';
import { memberNames } from '../../kernel/values/members';

/** How far a result is from the value: the members that it lost at any depth, and half of one for each array made. */
export function lossOf(value: unknown, result: unknown): number {
  const pairs = [[value, result]];
  let loss = 0;
  for (const [before, after] of pairs) {
    if (before === after) continue;
    if (after === undefined) loss++;
    else if (Array.isArray(after) && !Array.isArray(before)) loss += 0.5;
    else if (typeof before === 'object' && before !== null && typeof after === 'object' && after !== null) {
      for (const key of isObject(before) ? memberNames(before) : Object.keys(before)) {
        pairs.push([(before as JsonObject)[key], Object.hasOwn(after, key) ? (after as JsonObject)[key] : undefined]);
      }
    }
  }
  return loss;
}
