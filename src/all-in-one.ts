import { createEngine as createCoreEngine, type Engine, type EngineOptions, type Schema } from '@polyschema/core';
import { dialects } from '@polyschema/dialects';
import type { Compile } from '@polyschema/types';

export { dialects };

/** An engine that knows all `dialects`, unless the options list their own. */
export function createEngine(options?: EngineOptions): Engine {
  return createCoreEngine({ ...options, dialects: options?.dialects ?? dialects });
}

/** Compiles a schema in an engine of its own. */
export const compile: Compile<'draft7'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  createEngine(options).compile<Data>(schemaOrUri);
