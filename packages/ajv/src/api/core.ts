import { isSchema } from '@polyschema/core/toolkit';
import { Compiler } from '../compile/compiler';
import { Rules } from '../compile/rules';
import { MissingRefError, ValidationError } from '../exceptions';
import { discriminator } from '../keywords/discriminator';
import { Store } from '../schemas/store';
import { Unit } from '../schemas/unit';
import { withoutEmptyFragment } from '../schemas/uri';
import type {
  AddedFormat,
  AddedKeywordDefinition,
  AnySchema,
  AnySchemaObject,
  AnyValidateFunction,
  AsyncSchema,
  AsyncValidateFunction,
  ErrorObject,
  ErrorsTextOptions,
  Format,
  InstanceOptions,
  JSONSchemaType,
  KeywordDefinition,
  Logger,
  Options,
  Schema,
  SchemaEnv,
  SchemaObject,
  ValidateFunction,
  Vocabulary,
} from '../types';
import { addKeyword } from './add-keyword';
import { dataReferenceSchema, withDataReferences } from './data-meta-schema';
import { Loader } from './load';
import { forMetaSchemas, loggerOf, reportRemovedOptions, withDefaults } from './options';
import { validateFunctionOf } from './validate-function';

export interface Draft {
  /** That of its meta-schema, without a fragment. */
  readonly uri: string;
  readonly keywords: Vocabulary;
  readonly metaSchemas: Readonly<Record<string, unknown>>;
}

/** Ajv 8's interface. The class of each draft adds its keywords and meta-schemas. */
export class AjvCore {
  static readonly ValidationError = ValidationError;
  static readonly MissingRefError = MissingRefError;

  opts: InstanceOptions;
  /** Those of the last call of `validate` or `validateSchema`. */
  errors?: ErrorObject[] | null;
  logger: Logger;
  readonly formats: { [Name in string]?: AddedFormat } = {};
  readonly schemas: { [Key in string]?: SchemaEnv };
  readonly refs: { [Id in string]?: SchemaEnv | string };
  readonly RULES = new Rules();
  readonly _cache: Map<AnySchema, SchemaEnv>;
  private readonly store: Store;
  private readonly compiler: Compiler;
  private loader: Loader | undefined;

  constructor(
    options: Options = {},
    private readonly draft?: Draft,
  ) {
    const opts = withDefaults(options);
    this.opts = opts;
    this.logger = loggerOf(opts);
    reportRemovedOptions(opts, this.logger);
    this.store = new Store(opts);
    ({ schemas: this.schemas, refs: this.refs, cache: this._cache } = this.store);
    this.compiler = new Compiler(this, this.store, forMetaSchemas(opts));

    for (const [name, format] of Object.entries(opts.formats ?? {})) if (format) this.addFormat(name, format);
    this.addVocabulary(draft?.keywords ?? []);
    if (opts.discriminator) this.addKeyword(discriminator);
    this.addOwnMetaSchemas();
    const { keywords = [], schemas = [] } = opts;
    if (Array.isArray(keywords)) this.addVocabulary(keywords);
    else for (const [keyword, rest] of Object.entries<object>(keywords)) this.addKeyword({ keyword, ...rest });
    if (typeof opts.meta === 'object') this.addMetaSchema(opts.meta);
    if (Array.isArray(schemas)) this.addSchema(schemas);
    else for (const [key, schema] of Object.entries(schemas)) this.addSchema(schema as AnySchema, key);
  }

  validate<Data = unknown>(schema: AsyncSchema, data: unknown): Promise<Data>;
  validate<Data = unknown>(schemaOrKey: JSONSchemaType<Data> | Schema | string, data: unknown): data is Data;
  validate<Data = unknown>(schemaOrKey: AnySchema | string, data: unknown): boolean | Promise<Data>;
  validate(schemaOrKey: AnySchema | string, data: unknown): boolean | Promise<unknown> {
    const validate = typeof schemaOrKey === 'string' ? this.getSchema(schemaOrKey) : this.compile(schemaOrKey);
    if (!validate) throw new Error(`no schema with key or ref "${schemaOrKey}"`);
    const result = validate(data);
    if (!('$async' in validate)) this.errors = validate.errors;
    return result;
  }

  compile<Data = unknown>(schema: JSONSchemaType<Data> | Schema, isMeta?: boolean): ValidateFunction<Data>;
  compile<Data = unknown>(schema: AsyncSchema, isMeta?: boolean): AsyncValidateFunction<Data>;
  compile<Data = unknown>(schema: AnySchema, isMeta?: boolean): AnyValidateFunction<Data>;
  compile(schema: AnySchema, isMeta = false): AnyValidateFunction {
    return this.functionOf(this.admit(schema, undefined, isMeta, this.opts.validateSchema, this.opts.addUsedSchema));
  }

  compileAsync<Data = unknown>(
    schema: JSONSchemaType<Data> | SchemaObject,
    isMeta?: boolean,
  ): Promise<ValidateFunction<Data>>;
  compileAsync<Data = unknown>(schema: AsyncSchema, isMeta?: boolean): Promise<AsyncValidateFunction<Data>>;
  compileAsync<Data = unknown>(schema: AnySchemaObject, isMeta?: boolean): Promise<AnyValidateFunction<Data>>;
  compileAsync(schema: AnySchemaObject, isMeta?: boolean): Promise<AnyValidateFunction> {
    if (typeof this.opts.loadSchema !== 'function') throw new Error('options.loadSchema should be a function');
    this.loader ??= new Loader(this, (uri) => this.opts.loadSchema?.(uri) as Promise<AnySchemaObject>);
    return this.loader.compile(schema, isMeta);
  }

  addSchema(schema: AnySchema | AnySchema[], key?: string, isMeta = false, isChecked = this.opts.validateSchema): this {
    if (Array.isArray(schema)) {
      for (const each of schema) this.addSchema(each, undefined, isMeta, isChecked);
      return this;
    }
    const { schemaId } = this.opts;
    const id = (schema as AnySchemaObject | null)?.[schemaId];
    if (id !== undefined && typeof id !== 'string') throw new Error(`schema ${schemaId} must be string`);
    const name = withoutEmptyFragment(key || id);
    this.store.expectFree(name);
    this.store.schemas[name] = this.admit(schema, name, isMeta, isChecked, true);
    return this;
  }

  addMetaSchema(schema: AnySchemaObject, key?: string, isChecked = this.opts.validateSchema): this {
    return this.addSchema(schema, key, true, isChecked);
  }

  /** Checks a schema against its meta-schema. */
  validateSchema(schema: AnySchema, throwsOrLogs?: boolean): boolean | Promise<unknown> {
    if (typeof schema === 'boolean') return true;
    if (schema.$schema !== undefined && typeof schema.$schema !== 'string') throw new Error('$schema must be a string');
    const metaSchema = schema.$schema || this.opts.defaultMeta || this.defaultMeta();
    if (!metaSchema) {
      this.logger.warn('meta-schema not available');
      this.errors = null;
      return true;
    }
    const isValid = this.validate(metaSchema, schema);
    if (isValid || !throwsOrLogs) return isValid;
    const message = `schema is invalid: ${this.errorsText()}`;
    if (this.opts.validateSchema !== 'log') throw new Error(message);
    this.logger.error(message);
    return false;
  }

  defaultMeta(): string | AnySchemaObject | undefined {
    const { meta, schemaId } = this.opts;
    const own = this.draft && this.schemas[this.draft.uri] ? this.draft.uri : undefined;
    this.opts.defaultMeta = typeof meta === 'object' ? meta[schemaId] || meta : own;
    return this.opts.defaultMeta;
  }

  getSchema<Data = unknown>(keyOrUri: string): AnyValidateFunction<Data> | undefined {
    const found = this.store.find(withoutEmptyFragment(keyOrUri));
    return found && this.functionOf(Unit.of(found));
  }

  /** Forgets a schema, or those whose keys match, or all but the meta-schemas. */
  removeSchema(which?: AnySchema | string | RegExp): this {
    const { store } = this;
    const forget = (key: string) => {
      for (const table of [store.schemas, store.refs]) {
        const unit = table[key];
        delete table[key];
        if (typeof unit === 'object') store.remove(unit);
      }
    };
    if (which === undefined || which instanceof RegExp) {
      for (const [key, unit] of [...Object.entries(store.schemas), ...Object.entries(store.refs)])
        if (!(unit as Unit).meta && (!which || key.search(which) >= 0)) forget(key);
      if (!which) store.cache.clear();
    } else if (typeof which === 'string') {
      forget(withoutEmptyFragment(which));
    } else if (typeof which === 'object') {
      const [unit, id] = [store.cache.get(which), which[this.opts.schemaId]];
      if (unit) store.remove(unit);
      if (id) forget(withoutEmptyFragment(id));
    } else {
      throw new Error('ajv.removeSchema: invalid parameter');
    }
    this.compiler.release();
    return this;
  }

  addVocabulary(definitions: Vocabulary): this {
    for (const definition of definitions) this.addKeyword(definition);
    return this;
  }

  /** A name alone makes a keyword known to strict mode. */
  addKeyword(keyword: string | KeywordDefinition, definition?: Omit<KeywordDefinition, 'keyword'>): this {
    if (typeof keyword === 'string') {
      if (definition) this.logger.warn('these parameters are deprecated, see docs for addKeyword');
      addKeyword(this, [keyword], definition && { ...definition, keyword });
    } else if (typeof keyword === 'object' && definition === undefined) {
      addKeyword(this, [keyword.keyword ?? []].flat(), keyword);
    } else {
      throw new Error('invalid addKeywords parameters');
    }
    return this;
  }

  getKeyword(keyword: string): AddedKeywordDefinition | boolean {
    return this.RULES.all[keyword]?.definition ?? false;
  }

  removeKeyword(keyword: string): this {
    this.RULES.remove(keyword);
    return this;
  }

  addFormat(name: string, format: Format): this {
    this.formats[name] = typeof format === 'string' ? new RegExp(format) : format;
    return this;
  }

  errorsText(errors = this.errors, { separator = ', ', dataVar = 'data' }: ErrorsTextOptions = {}): string {
    if (!errors?.length) return 'No errors';
    return errors.map(({ instancePath, message }) => `${dataVar}${instancePath} ${message}`).join(separator);
  }

  $dataMetaSchema(metaSchema: AnySchemaObject, pointers: string[]): AnySchemaObject {
    return withDataReferences(metaSchema, pointers, this.RULES);
  }

  private addOwnMetaSchemas(): void {
    const { draft, opts } = this;
    if (!opts.meta) return;
    if (opts.$data) this.addMetaSchema(dataReferenceSchema, undefined, false);
    if (!draft) return;
    for (const schema of Object.values(draft.metaSchemas) as AnySchemaObject[]) {
      const own = opts.$data ? this.$dataMetaSchema(schema, ['/properties']) : schema;
      this.addMetaSchema(own, schema.$id, false);
    }
    this.refs['http://json-schema.org/schema'] = draft.uri;
  }

  private admit(
    schema: AnySchema,
    key: string | undefined,
    isMeta: boolean,
    isChecked: unknown,
    isNamed: boolean,
  ): Unit {
    if (!isSchema(schema) && !Array.isArray(schema)) throw new Error('schema must be object or boolean');
    const known = this.store.cache.get(schema);
    if (known) return known;
    const unit = this.store.read(schema, key, isMeta);
    // It is registered first, since it may be its own meta-schema.
    this.store.register(unit, isNamed);
    try {
      if (isChecked) this.validateSchema(schema, true);
    } catch (error) {
      this.store.remove(unit);
      throw error;
    }
    return unit;
  }

  private functionOf(unit: Unit): AnyValidateFunction {
    unit.validate ??= validateFunctionOf(unit, this.compiler.compile(unit));
    return unit.validate;
  }
}
