import { type CheckResult, checkSchema } from './check';
import { Catalog } from './dialect/catalog';
import type { Dialect } from './dialect/dialect';
import type { Keyword } from './dialect/keyword';
import { SchemaError, withinStack } from './exceptions';
import { inspectSchema, type SchemaGraph } from './inspect';
import { isSchema, type Schema } from './json/types';
import { documentUri } from './json/uri';
import { Fetcher } from './load';
import { type CompileOptions, type EngineOptions, settle } from './options';
import { Program } from './program';
import { notASchema } from './registry/keyword-values';
import { Registry } from './registry/registry';
import { findRoot } from './registry/resolve';
import type { TypedSchema } from './typed-schema';
import { createValidator, type Validator } from './validator';

type Located = Pick<CompileOptions, 'baseUri'>;

export interface Engine {
  readonly dialects: readonly Dialect[];
  /** Makes a document known under its own identifier, under `uri`, and under any aliases. */
  add(schema: Schema, uri?: string, options?: { aliases?: readonly string[] }): Engine;
  /** Touches no file and no network. A schema that is given as a value is not added. */
  compile<Data = unknown>(schemaOrUri: TypedSchema<Data> | Schema | string, options?: CompileOptions): Validator<Data>;
  /** Fetches what is missing through the `loader`, then compiles. */
  load<Data = unknown>(
    schemaOrUri: TypedSchema<Data> | Schema | string,
    options?: CompileOptions,
  ): Promise<Validator<Data>>;
  /** Checks a schema and all that it refers to against their meta-schemas. */
  check(schemaOrUri: Schema | string, options?: Located): CheckResult;
  /** The schema as the registry sees it, for tools. */
  inspect(schemaOrUri: Schema | string, options?: Located): SchemaGraph;
}

export function createEngine(engineOptions: EngineOptions): Engine {
  const settings = settle(engineOptions);
  const catalog = new Catalog(settings);
  const registry = new Registry(catalog, settings, objection);
  const valueValidators = new Map<Keyword, Validator | undefined>();
  let fetcher: Fetcher | undefined;

  function objection(keyword: Keyword, value: unknown): string | undefined {
    if (!valueValidators.has(keyword)) {
      // Until it is compiled there is none, so a value schema may use its own keyword.
      valueValidators.set(keyword, undefined);
      try {
        const program = new Program(
          ...findRoot(registry, keyword.valueSchema as Schema),
          settle({ regex: settings.regex }),
        );
        valueValidators.set(keyword, createValidator(program));
      } catch (error) {
        valueValidators.delete(keyword);
        if (!(error instanceof SchemaError)) throw error;
        throw new SchemaError('invalid-option', `The valueSchema of "${keyword.name}" cannot work: ${error.message}`, {
          cause: error,
        });
      }
    }
    const [error] = valueValidators.get(keyword)?.validate(value).errors ?? [];
    return error && `${error.instanceLocation} ${error.message}`.trim();
  }

  function check(schemaOrUri: Schema | string, options?: Located): CheckResult {
    return withinStack(() =>
      checkSchema(...findRoot(registry, schemaOrUri, options?.baseUri ?? settings.baseUri), settings),
    );
  }

  function compile<Data>(schemaOrUri: Schema | string, options?: CompileOptions): Validator<Data> {
    const given = options ? settle(settings, options) : settings;
    if (given.checkSchemas) throwIfInvalid(check(schemaOrUri, given));
    return withinStack(() => createValidator(new Program(...findRoot(registry, schemaOrUri, given.baseUri), given)));
  }

  const engine: Engine = {
    dialects: catalog.dialects,
    add(schema, uri = '', { aliases = [] } = {}) {
      if (!isSchema(schema))
        throw new SchemaError('invalid-schema', notASchema(schema), { place: { document: uri, pointer: '' } });
      withinStack(() => registry.add(schema, documentUri(uri), aliases.map(documentUri)));
      return engine;
    },
    compile,
    async load(schemaOrUri, options) {
      fetcher ??= new Fetcher(registry, settings);
      await fetcher.complete(schemaOrUri, options?.baseUri ?? settings.baseUri);
      return compile(schemaOrUri, options);
    },
    check,
    inspect: (schemaOrUri, options) =>
      withinStack(() => inspectSchema(...findRoot(registry, schemaOrUri, options?.baseUri ?? settings.baseUri))),
  };

  const { schemas } = settings;
  if (Array.isArray(schemas)) for (const schema of schemas) engine.add(schema);
  else if (schemas) for (const [uri, schema] of Object.entries(schemas)) engine.add(schema, uri);
  return engine;
}

function throwIfInvalid({ errors }: CheckResult): void {
  const [first] = errors;
  if (!first) return;
  const more = errors.length > 1 ? `, and ${errors.length - 1} more` : '';
  const place = { document: first.document, pointer: first.instanceLocation };
  throw new SchemaError('invalid-schema', `The schema fails its check: ${first.message}${more}`, { place, errors });
}
