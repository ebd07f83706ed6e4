import { SchemaError, withinStack } from '../base/exceptions';
import { isObject, isSchema, type Schema } from '../base/json';
import { documentUri } from '../base/uri';
import { linkAlone } from '../plan/link';
import { Catalog } from '../schema/catalog';
import type { Dialect } from '../schema/dialect';
import { inspectSchema, type SchemaGraph } from '../schema/graph';
import type { Keyword } from '../schema/keyword';
import { notASchema, problemOfInstance } from '../schema/keyword-values';
import { type CompileOptions, type EngineOptions, toSettings } from '../schema/options';
import { Registry } from '../schema/registry';
import { findRoot, type Root } from '../schema/resolve';
import { type CheckResult, checkSchema } from './check';
import { Fetcher } from './load';
import { Programs, programOf } from './programs';
import type { TypedSchema } from './typed-schema';
import { createValidator, type Validator } from './validator';
import { announce, warnOfIgnoredDraft } from './warnings';

type Located = Pick<CompileOptions, 'baseUri'>;

export interface Engine {
  readonly dialects: readonly Dialect[];
  /** Makes a document known under its own identifier, under `uri`, and under any aliases. */
  add(schema: Schema, uri?: string, options?: { aliases?: readonly string[] }): Engine;
  /** Forgets the document of a URI, so that another can take its place. Validators that were made before keep their meaning. */
  remove(uri: string): Engine;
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
  const settings = toSettings(engineOptions);
  const catalog = new Catalog(settings);
  let registry = new Registry(catalog, settings, valueSchemaError);
  let programs = new Programs(registry);
  const valueValidators = new Map<Keyword, Validator | undefined>();
  let fetcher: Fetcher | undefined;

  function valueSchemaError(keyword: Keyword, value: unknown): string | undefined {
    if (!valueValidators.has(keyword)) {
      // Until it is compiled there is none, so a value schema may use its own keyword.
      valueValidators.set(keyword, undefined);
      try {
        const plain = toSettings({ regex: settings.regex, exactNumbers: settings.exactNumbers });
        const linking = linkAlone(findRoot(registry, keyword.valueSchema as Schema), plain);
        valueValidators.set(keyword, createValidator(programOf(linking, plain)));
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

  function rootOf(schemaOrUri: Schema | string, options?: Located): Root {
    return findRoot(registry, schemaOrUri, options?.baseUri ?? settings.baseUri);
  }

  function check(schemaOrUri: Schema | string, options?: Located): CheckResult {
    return withinStack(() => checkSchema(rootOf(schemaOrUri, options), settings));
  }

  function compile<Data>(schemaOrUri: Schema | string, options?: CompileOptions): Validator<Data> {
    const given = options ? toSettings(settings, options) : settings;
    if (given.checkSchemas) throwIfInvalid(check(schemaOrUri, given));
    return withinStack(() => {
      const root = rootOf(schemaOrUri, given);
      const [program, linking] = programs.link(root, given, options ?? undefined);
      const validator = createValidator<Data>(program, root);
      if (given.strict || given.onWarning) announce(validator.warnings, given);
      else if (given.onWarning !== false) warnOfIgnoredDraft(linking, root, given);
      return validator;
    });
  }

  const engine: Engine = {
    dialects: catalog.dialects,
    add(schema, uri = '', { aliases = [] } = {}) {
      const complaint = isObject(schema)
        ? problemOfInstance(schema)
        : isSchema(schema)
          ? undefined
          : notASchema(schema);
      if (complaint !== undefined)
        throw new SchemaError('invalid-schema', complaint, { place: { document: uri, pointer: '' } });
      withinStack(() => registry.add(schema, documentUri(uri), aliases.map(documentUri)));
      return engine;
    },
    remove(uri) {
      registry = registry.without(documentUri(uri));
      programs = new Programs(registry);
      fetcher = undefined;
      return engine;
    },
    compile,
    async load(schemaOrUri, options) {
      fetcher ??= new Fetcher(registry, settings);
      await fetcher.complete(() => programs.problemsOf(rootOf(schemaOrUri, options), settings));
      return compile(schemaOrUri, options);
    },
    check,
    inspect: (schemaOrUri, options) => withinStack(() => inspectSchema(rootOf(schemaOrUri, options))),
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
