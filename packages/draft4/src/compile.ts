import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft4 } from './dialect';

/** Compiles a schema of draft 4. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft4'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [draft4] }, options));
