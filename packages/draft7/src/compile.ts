import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft7 } from './dialect';

/** Compiles a schema of draft 7. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft7'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [draft7] }, options));
