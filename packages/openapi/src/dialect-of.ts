import { createEngine, type Dialect, type EngineOptions } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { ownDialects } from './dialects';
import { documentDialect } from './document-dialect';
import { openapiFormats } from './formats';

/** A document may name any draft that OpenAPI is built on, so all are known, beside the `dialects` in the options. */
export function withDialects(options: EngineOptions | undefined): EngineOptions {
  const builtIn = [...ownDialects, draft2020, draft2019, draft7, draft6, draft4];
  return { ...options, dialects: [...new Set([...builtIn, ...(options?.dialects ?? [])])] };
}

/**
 * The dialect in which to read a whole document of Swagger 2.0 or OpenAPI 3.0 to 3.2; undefined for any other value.
 * A `jsonSchemaDialect` of your own must be among the `dialects` or `schemas` of the options, or it throws.
 */
export function dialectOf(document: unknown, options?: EngineOptions): Dialect | undefined {
  const find = (uri: string) =>
    ownDialects.find((own) => own.uri === uri) ??
    createEngine({ ...withDialects(options), baseUri: undefined }).inspect({ $schema: uri }).root.dialect;
  return documentDialect(document, find, openapiFormats, options?.baseUri ?? '');
}
