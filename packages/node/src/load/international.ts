import { createRequire } from 'node:module';
import type { EngineOptions } from '@polyschema/core';

type Resolver = NonNullable<EngineOptions['uriResolver']>;

let library: Resolver | undefined;

/** The engine asks synchronously, so the library is required. A bundle cannot do that, and has the platform's `URL`. */
function load(): Resolver {
  try {
    library ??= createRequire(import.meta.url)('uri-js') as Resolver;
    return library;
  } catch {
    return { parse: (uri: string) => (URL.canParse(uri) ? new URL(uri).href : uri), serialize: String };
  }
}

/** For the option `uriResolver`. It loads `uri-js` when the first international host turns up. */
export const uriResolver: Resolver = {
  parse: (uri) => load().parse(uri),
  serialize: (parts) => load().serialize(parts),
};
