import { createEngine, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft7 } from './dialect';

/** Compiles a schema of draft 7. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft7'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  createEngine(mergeOptions({ dialects: [draft7] }, options)).compile<Data>(schemaOrUri);
