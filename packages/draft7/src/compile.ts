import { createEngine, type EngineOptions, mergeOptions, type Schema, type Validator } from '@polyschema/core';
import { draft7 } from './dialect';

/** Compiles a schema of draft 7. Any `dialects` in the options are known as well. */
export function compile<Data = unknown>(schemaOrUri: Schema | string, options?: EngineOptions): Validator<Data> {
  return createEngine(mergeOptions({ dialects: [draft7] }, options)).compile(schemaOrUri);
}
