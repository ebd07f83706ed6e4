import { createEngine, type EngineOptions, mergeOptions, type Schema, type Validator } from '@polyschema/core';
import { draft2020 } from './dialect';

/** Compiles a schema of 2020-12. Any `dialects` in the options are known as well. */
export function compile<Data = unknown>(schemaOrUri: Schema | string, options?: EngineOptions): Validator<Data> {
  return createEngine(mergeOptions({ dialects: [draft2020] }, options)).compile(schemaOrUri);
}
