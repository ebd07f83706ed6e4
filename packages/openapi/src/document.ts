import {
  type CheckResult,
  type CompileOptions,
  createEngine,
  type EngineOptions,
  SchemaError,
  type SchemaGraph,
  type Validator,
} from '@polyschema/core';
import { dialectOf, withDialects } from './dialect-of';
import { openapi31 } from './dialects';
import { KNOWN_VERSIONS } from './versions';

/** The schemas of one OpenAPI document, by references such as `#/components/schemas/Pet`. */
export interface OpenApiDocument {
  /** Touches no file and no network. */
  compile<Data = unknown>(reference: string, options?: CompileOptions): Validator<Data>;
  /** Fetches what is missing through the `loader`, then compiles. */
  load<Data = unknown>(reference: string, options?: CompileOptions): Promise<Validator<Data>>;
  /** Checks every schema in the document against its meta-schema, and that its references lead somewhere. */
  check(): CheckResult;
  /** A schema as the registry sees it, for tools. */
  inspect(reference: string): SchemaGraph;
}

const DEFAULT_URI = 'openapi.json';

/** Reads a document once, for any number of validators. `baseUri` is where it lies. */
export function openDocument(document: object, options?: EngineOptions): OpenApiDocument {
  const baseUri = options?.baseUri || DEFAULT_URI;
  const defaultDialect = dialectOf(document, { ...options, baseUri });
  if (!defaultDialect) {
    const reason = `An OpenAPI document must have ${KNOWN_VERSIONS}`;
    throw new SchemaError('invalid-schema', reason, { place: { document: baseUri, pointer: '/openapi' } });
  }
  const engine = createEngine({ ...withDialects(options), defaultDialect, baseUri });
  engine.add(document, baseUri);

  function check(): CheckResult {
    // Only what is applied has its references followed, so one schema applies them all: each to a value of its own.
    const { root } = engine.inspect('#');
    const prefixItems = [true, ...root.children.map(({ location }) => ({ $ref: location }))];
    return engine.check({ $schema: openapi31.uri, prefixItems }, { baseUri: '' });
  }

  return { compile: engine.compile, load: engine.load, check, inspect: engine.inspect };
}
