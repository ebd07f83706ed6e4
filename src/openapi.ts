import type { EngineOptions, Schema } from '@polyschema/core';
import { compile as compileWith, type OpenApiDocument, openDocument as openWith } from '@polyschema/openapi';
import { withJsonSchema } from './all-in-one';

export * from '@polyschema/openapi';

/** Reads a document once, for any number of validators. `baseUri` is where it lies. */
export function openDocument(document: object, options?: EngineOptions): OpenApiDocument {
  return openWith(document, withJsonSchema(options));
}

/** Without a reference, it compiles in the dialect of the first OpenAPI document among `schemas`, or else of 3.1. */
export const compile: typeof compileWith = <Data>(
  source: Schema | string,
  second?: string | EngineOptions,
  options?: EngineOptions,
) =>
  typeof second === 'string'
    ? compileWith<Data>(source as object, second, withJsonSchema(options))
    : compileWith<Data>(source, withJsonSchema(second));
