import type { Schema } from '@polyschema/core';
import {
  type AnyFeature,
  absentFormats,
  type CreateLeanEngine,
  createLeanEngine,
  defineDialect,
  type LeanOptions,
} from '@polyschema/core/lean';
import { draft4 } from '@polyschema/draft4/lean';
import { draft6 } from '@polyschema/draft6/lean';
import { draft7 } from '@polyschema/draft7/lean';
import { draft2019 } from '@polyschema/draft2019/lean';
import { draft2020 } from '@polyschema/draft2020/lean';
import type { LeanCompile } from '@polyschema/types';
import { dialectsFrom } from './definitions';
import { dialectUriOf } from './versions';

const { swagger20, openapi30, openapi31, openapi32, ownDialects } = dialectsFrom({
  draft4,
  draft2020,
  formats: absentFormats('openapiFormats', 'int32 int64 float double byte binary password'),
  define: (head, body) => defineDialect({ ...head, ...body() }),
});

export { openapi30, openapi31, openapi32, swagger20 };

/** An engine for OpenAPI with just the features in `use`. A document may name any draft that OpenAPI is built on. */
export const createEngine: CreateLeanEngine = (options) =>
  createLeanEngine([...ownDialects, draft2020, draft2019, draft7, draft6, draft4], options);

/** Compiles in the dialect of the first OpenAPI document among `schemas`, or else of 3.1. */
export const compile = ((schemaOrUri: Schema | string, options?: LeanOptions<AnyFeature>) => {
  const documents = [schemaOrUri, ...Object.values(options?.schemas ?? {})];
  const defaultDialect = options?.defaultDialect ?? documents.map(dialectUriOf).find(Boolean);
  return createEngine({ ...options, defaultDialect }).compile(schemaOrUri);
}) as LeanCompile<'unsure'>;
