import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { v1 } from './dialect';

/** Compiles a schema of v1. Any `dialects` in the options are known as well. */
export const compile: Compile<'v1'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [v1] }, options));
