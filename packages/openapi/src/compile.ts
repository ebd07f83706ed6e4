import { createEngine, type EngineOptions, type Schema, type Validator } from '@polyschema/core';
import type { Compile } from '@polyschema/types';
import { dialectOf, withDialects } from './dialect-of';
import { openDocument } from './document';

function compileSchema<Data>(schemaOrUri: Schema | string, options: EngineOptions | undefined): Validator<Data> {
  const documents = [schemaOrUri, ...Object.values(options?.schemas ?? {})];
  const defaultDialect =
    options?.defaultDialect ?? documents.map((document) => dialectOf(document, options)).find(Boolean);
  return createEngine({ ...withDialects(options), defaultDialect }).compile(schemaOrUri);
}

interface CompileOpenApi extends Compile<'unsure'> {
  /** Compiles one schema out of an OpenAPI document. For several, `openDocument` reads the document only once. */
  <Data = unknown>(document: object, reference: string, options?: EngineOptions): Validator<Data>;
}

/** Without a reference, it compiles in the dialect of the first OpenAPI document among `schemas`, or else of 3.1. */
export const compile: CompileOpenApi = <Data>(
  source: Schema | string,
  second?: string | EngineOptions,
  options?: EngineOptions,
) =>
  typeof second === 'string'
    ? openDocument(source as object, options).compile<Data>(second)
    : compileSchema<Data>(source, second);
