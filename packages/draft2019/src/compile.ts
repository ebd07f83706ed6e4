import { compile as compileWith, type EngineOptions, mergeOptions, type Schema } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { draft2019 } from './dialect';

/** Compiles a schema of 2019-09. Any `dialects` in the options are known as well. */
export const compile: Compile<'draft2019'> = <Data>(schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileWith<Data>(schemaOrUri, mergeOptions({ dialects: [draft2019] }, options));
