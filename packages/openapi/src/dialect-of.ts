import { createEngine, type Dialect, defineDialect, type EngineOptions, SchemaError, valueAt } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft6 } from '@polyschema/draft6';
import { draft7 } from '@polyschema/draft7';
import { draft2019 } from '@polyschema/draft2019';
import { draft2020 } from '@polyschema/draft2020';
import { openapi30, openapi31 } from './dialects';
import { openapiFormats } from './formats';
import { documentKeywords } from './keywords/document';

/** The base dialect is also published under the dates of its revisions. */
const BASE_DIALECT = /^https:\/\/spec\.openapis\.org\/oas\/3\.1\/dialect\/(?:base|\d{4}-\d\d-\d\d)#?$/;

/** A document may name any draft, so all are known, beside the `dialects` in the options. */
export function withDialects(options: EngineOptions | undefined): EngineOptions {
  const builtIn = [openapi31, openapi30, draft2020, draft2019, draft7, draft6, draft4];
  return { ...options, dialects: [...new Set([...builtIn, ...(options?.dialects ?? [])])] };
}

function findDialect(uri: unknown, options: EngineOptions | undefined): Dialect {
  const place = { document: options?.baseUri ?? '', pointer: '/jsonSchemaDialect' };
  if (typeof uri !== 'string')
    throw new SchemaError('invalid-keyword-value', '"jsonSchemaDialect" must be a string', { place });
  try {
    return createEngine({ ...withDialects(options), baseUri: undefined }).inspect({ $schema: uri }).root.dialect;
  } catch (error) {
    if (!(error instanceof SchemaError) || error.code !== 'unknown-dialect') throw error;
    throw new SchemaError(error.code, error.reason, { place, missing: error.missing });
  }
}

/**
 * The dialect in which to read a whole OpenAPI 3.0 or 3.1 document; undefined for any other value.
 * A `jsonSchemaDialect` of your own must be among the `dialects` or `schemas` of the options, or it throws.
 */
export function dialectOf(document: unknown, options?: EngineOptions): Dialect | undefined {
  const version = valueAt(document, ['openapi']);
  if (typeof version !== 'string' || !/^3\.[01](?:\.|$)/.test(version)) return undefined;
  if (version.startsWith('3.0')) return openapi30;
  const declared = valueAt(document, ['jsonSchemaDialect']) ?? openapi31.uri;
  if (typeof declared === 'string' && BASE_DIALECT.test(declared)) return openapi31;
  const base = findDialect(declared, options);
  const formats = { ...openapiFormats, ...base.formats };
  return defineDialect({ uri: base.uri, name: base.name, extends: base, keywords: documentKeywords, formats });
}
