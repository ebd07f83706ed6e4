// One file of the build, which all entry points with a dialect share.
import type { Dialect } from '@polyschema/core';
import { deferDialect as defer } from '@polyschema/draft4/defer';

export { commonToDrafts } from '@polyschema/draft4/defer';
export * from '@polyschema/formats';
// Here the build can put off loading it until it is called.
export * from '@polyschema/tools/json-schema';

const byUri = new Map<string, Dialect>();

/** Each entry point carries its own copy of the dialects' code. Through this they all export the same dialect objects. */
export const deferDialect: typeof defer = (head, body) => {
  if (!byUri.has(head.uri)) byUri.set(head.uri, defer(head, body));
  return byUri.get(head.uri) as Dialect;
};
