import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft2020 } from './dialect';

/** Compiles a schema of 2020-12. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft2020'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [draft2020] }, options));
