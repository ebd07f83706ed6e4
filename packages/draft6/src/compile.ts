import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft6 } from './dialect';

/** Compiles a schema of draft 6. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft6'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [draft6] }, options));
