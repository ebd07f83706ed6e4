// Helpers for those who write tools on top of the engine, so that they read URIs and compare values as it does.
export { withinStack } from './base/exceptions';
export { isObject, isSchema } from './base/json';
export { preview } from './base/preview';
export { printable } from './base/printable';
export { encodeFragment, resolveUri, splitFragment } from './base/uri';
export { setMember } from './runtime/copy';
export { jsonEqual } from './runtime/json-equal';
