// Helpers for those who write tools on top of the engine, so that they read URIs and compare values as it does.

export { type SecretPlace, secretsOf } from './features/errors/secret-place';
export { type ModeEffect, modeEffectOn } from './features/modes/effect';
export { NOTICE as GENERATED_NOTICE } from './features/modules/files';
export { generateModules } from './features/modules/modules';
export { subschemasOfMember } from './features/walking/applicable';
export { setMember } from './features/walking/copy';
export { jsonEqual } from './full/json-equal';
export { withinStack } from './kernel/values/exceptions';
export { isObject, isSchema } from './kernel/values/json';
export { entryOf, groupBy } from './kernel/values/maps';
export { preview } from './kernel/values/preview';
export { printable } from './kernel/values/printable';
export { encodeFragment, resolveUri, splitFragment } from './kernel/values/uri';
