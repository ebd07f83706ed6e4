import { createEngine, type EngineOptions, mergeOptions, type Schema, type Validator } from '@polyschema/core';
import { draft6 } from './dialect';

/** Compiles a schema of draft 6. Any `dialects` in the options are known as well. */
export function compile<Data = unknown>(schemaOrUri: Schema | string, options?: EngineOptions): Validator<Data> {
  return createEngine(mergeOptions({ dialects: [draft6] }, options)).compile(schemaOrUri);
}
