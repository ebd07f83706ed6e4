import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft3 } from './dialect';

/** Compiles a schema of draft 3. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft3'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [draft3] }, options));
