// Helpers for those who write tools on top of the engine, so that they read URIs and compare values as it does.
export { withinStack } from './exceptions';
export { jsonEqual } from './json/equal';
export { preview } from './json/preview';
export { isObject, isSchema } from './json/types';
export { encodeFragment, resolveUri, splitFragment } from './json/uri';
export { setMember } from './normalize/copy';
export { printable } from './printable';
