// Helpers for those who write tools on top of the engine, so that they read URIs and compare values as it does.
import { createRun, DEFAULT_LIMITS } from './options';
import { equal } from './runtime/equality';

export { withinStack } from './exceptions';
export { preview } from './json/preview';
export { isObject, isSchema } from './json/types';
export { encodeFragment, resolveUri, splitFragment } from './json/uri';

/** Equality as JSON. A level of subschemas is up to two levels of JSON, so it goes twice as deep as schemas may. */
export function jsonEqual(a: unknown, b: unknown, maxDepth = DEFAULT_LIMITS.maxDepth): boolean {
  return equal(a, b, 0, createRun(2 * maxDepth));
}
export { setMember } from './normalize/copy';
export { printable } from './printable';
