// The types that programs written for Ajv 8 name.
import type { AjvCore } from './api/core';

// biome-ignore lint/suspicious/noExplicitAny: Ajv's types say `any` here, and programs that use them rely on it.
export type Loose = any;

export type JSONType = 'string' | 'number' | 'integer' | 'boolean' | 'null' | 'object' | 'array';

interface SchemaBase {
  id?: string;
  $id?: string;
  $schema?: string;
  [keyword: string]: Loose;
}

export interface SchemaObject extends SchemaBase {
  $async?: false;
}

export interface AsyncSchema extends SchemaBase {
  $async: true;
}

export type AnySchemaObject = SchemaObject | AsyncSchema;
export type Schema = SchemaObject | boolean;
export type AnySchema = Schema | AsyncSchema;
export type SchemaMap = { [Name in string]?: AnySchema };

declare const described: unique symbol;

/** A schema for data of this type. It carries the type to `compile`, but is not checked against it. */
export type JSONSchemaType<Data> = SchemaObject & { readonly [described]?: Data };

export interface ErrorObject<Name extends string = string, Params = Record<string, Loose>, Value = unknown> {
  keyword: Name;
  instancePath: string;
  schemaPath: string;
  params: Params;
  /** On the errors of a name under `propertyNames`. */
  propertyName?: string;
  message?: string;
  /** These three come with the option `verbose`. */
  schema?: Value;
  parentSchema?: AnySchemaObject;
  data?: unknown;
}

export type ErrorNoParams<Name extends string, Value = unknown> = ErrorObject<Name, Record<string, never>, Value>;

type Comparison = '<=' | '>=' | '<' | '>';

interface ParamsByKeyword
  extends Record<'maximum' | 'minimum' | `exclusive${'Max' | 'Min'}imum`, { comparison: Comparison; limit: number }>,
    Record<`${'max' | 'min'}${'Length' | 'Items' | 'Properties'}`, { limit: number }>,
    Record<'items' | 'additionalItems' | 'unevaluatedItems', { limit: number }>,
    Record<'not' | 'anyOf' | 'false schema', Record<string, never>>,
    Record<
      'dependencies' | 'dependentRequired',
      { property: string; missingProperty: string; depsCount: number; deps: string }
    > {
  type: { type: string };
  const: { allowedValue: Loose };
  enum: { allowedValues: Loose[] };
  multipleOf: { multipleOf: number };
  pattern: { pattern: string };
  format: { format: string };
  required: { missingProperty: string };
  additionalProperties: { additionalProperty: string };
  unevaluatedProperties: { unevaluatedProperty: string };
  propertyNames: { propertyName: string };
  uniqueItems: { i: number; j: number };
  contains: { minContains: number; maxContains?: number };
  oneOf: { passingSchemas: [number, number] | null };
  if: { failingKeyword: string };
  discriminator: { error: 'tag' | 'mapping'; tag: string; tagValue: unknown };
}

/** The errors of the built-in keywords, told apart by `keyword`. */
export type DefinedError = {
  [Name in keyof ParamsByKeyword]: ErrorObject<Name, ParamsByKeyword[Name]>;
}[keyof ParamsByKeyword];

export interface DataValidationCxt<Key extends string | number = string | number> {
  instancePath: string;
  parentData: { [Name in Key]: Loose };
  parentDataProperty: Key;
  rootData: Record<string, Loose> | Loose[];
  dynamicAnchors: Record<string, unknown>;
}

/** A schema that is known to an instance, or that a reference leads to. */
export interface SchemaEnv {
  readonly schema: AnySchema;
  readonly root: SchemaEnv;
  readonly baseId: string;
  readonly meta: boolean;
  readonly $async: boolean;
  validate?: AnyValidateFunction;
}

export interface ValidateFunction<Data = unknown> {
  (this: Loose, data: Loose, context?: Partial<DataValidationCxt>): data is Data;
  errors?: null | ErrorObject[];
  schema: AnySchema;
  schemaEnv: SchemaEnv;
}

export interface AsyncValidateFunction<Data = unknown> extends ValidateFunction<Data> {
  (...args: Parameters<ValidateFunction<Data>>): Promise<Data>;
  $async: true;
}

export type AnyValidateFunction<Data = Loose> = ValidateFunction<Data> | AsyncValidateFunction<Data>;

export interface FormatDefinition<Data extends string | number> {
  type?: Data extends string ? 'string' | undefined : 'number';
  validate: ((data: Data) => boolean) | (Data extends string ? string | RegExp : never);
  async?: false | undefined;
  compare?: (a: Data, b: Data) => number | undefined;
}

export interface AsyncFormatDefinition<Data extends string | number> {
  type?: Data extends string ? 'string' | undefined : 'number';
  validate: (data: Data) => Promise<boolean>;
  async: true;
  compare?: (a: Data, b: Data) => number | undefined;
}

export type AddedFormat =
  | true
  | RegExp
  | ((data: string) => boolean)
  | FormatDefinition<string>
  | FormatDefinition<number>
  | AsyncFormatDefinition<string>
  | AsyncFormatDefinition<number>;

export type Format = AddedFormat | string;

/** What `compile` and `macro` are told of the schema that holds their keyword. */
export interface SchemaCxt {
  readonly self: AjvCore;
  readonly opts: InstanceOptions;
  readonly schema: AnySchema;
  readonly schemaEnv: SchemaEnv;
  readonly baseId: string;
  readonly errSchemaPath: string;
  readonly allErrors: boolean;
  /** Whether it lies in a branch that may fail without making the data invalid. */
  readonly compositeRule: boolean;
  /** False where only the verdict counts, as under `not`. */
  readonly createErrors: boolean;
  /** How many levels the value lies below the one that the compiled schema is applied to. */
  readonly dataLevel: number;
  /** The types that the schemas around it leave for the value; empty if they say nothing. */
  readonly dataTypes: readonly JSONType[];
}

export interface SchemaObjCxt extends SchemaCxt {
  readonly schema: AnySchemaObject;
}

export interface DataValidateFunction {
  (this: Loose, data: Loose, context?: DataValidationCxt): boolean | Promise<Loose>;
  errors?: Partial<ErrorObject>[] | null;
}

export interface SchemaValidateFunction {
  (schema: Loose, data: Loose, parentSchema?: AnySchemaObject, context?: DataValidationCxt): boolean | Promise<Loose>;
  errors?: Partial<ErrorObject>[] | null;
}

export interface KeywordErrorDefinition {
  message: string | ((context: Loose) => unknown);
  params?: unknown;
}

interface KeywordBase {
  keyword: string | string[];
  type?: JSONType | JSONType[];
  schemaType?: JSONType | JSONType[];
  allowUndefined?: boolean;
  $data?: boolean;
  implements?: string[];
  before?: string;
  post?: boolean;
  metaSchema?: AnySchemaObject;
  validateSchema?: AnyValidateFunction;
  dependencies?: string[];
  error?: KeywordErrorDefinition;
  $dataError?: KeywordErrorDefinition;
}

/** It can be added, but a schema can use it only if it is one of the known plug-ins' keywords. */
export interface CodeKeywordDefinition extends KeywordBase {
  code: (context: Loose, ruleType?: string) => void;
  trackErrors?: boolean;
}

export interface MacroKeywordDefinition extends FuncKeywordDefinition {
  macro: (schema: Loose, parentSchema: AnySchemaObject, context: SchemaCxt) => AnySchema;
}

export interface FuncKeywordDefinition extends KeywordBase {
  validate?: SchemaValidateFunction | DataValidateFunction;
  compile?: (schema: Loose, parentSchema: AnySchemaObject, context: SchemaObjCxt) => DataValidateFunction;
  /** With false, `validate` is not given the keyword's value. */
  schema?: boolean;
  modifying?: boolean;
  async?: boolean;
  /** The verdict, whatever the function gives. */
  valid?: boolean;
  errors?: boolean | 'full';
}

export type KeywordDefinition = CodeKeywordDefinition | FuncKeywordDefinition | MacroKeywordDefinition;
export type AddedKeywordDefinition = KeywordDefinition & { type: JSONType[]; schemaType: JSONType[] };
export type Vocabulary = (KeywordDefinition | string)[];

export interface Plugin<PluginOptions> {
  (ajv: AjvCore, options?: PluginOptions): AjvCore;
  [member: string]: Loose;
}

export interface Logger {
  log(...args: unknown[]): unknown;
  warn(...args: unknown[]): unknown;
  error(...args: unknown[]): unknown;
}

export interface UriResolver {
  parse(uri: string): Loose;
  resolve(base: string, reference: string): string;
  serialize(components: Loose): string;
}

export interface CodeOptions {
  regExp?: (pattern: string, flags: string) => { test(text: string): boolean };
  es5?: boolean;
  esm?: boolean;
  lines?: boolean;
  optimize?: boolean | number;
  formats?: unknown;
  source?: boolean;
  process?: (code: string) => string;
}

export interface Options {
  strict?: boolean | 'log';
  strictSchema?: boolean | 'log';
  strictNumbers?: boolean | 'log';
  strictTypes?: boolean | 'log';
  strictTuples?: boolean | 'log';
  strictRequired?: boolean | 'log';
  allowMatchingProperties?: boolean;
  allowUnionTypes?: boolean;
  validateFormats?: boolean;
  $data?: boolean;
  allErrors?: boolean;
  verbose?: boolean;
  discriminator?: boolean;
  unicodeRegExp?: boolean;
  $comment?: true | ((comment: string, schemaPath?: string, rootSchema?: AnySchemaObject) => unknown);
  formats?: { [Name in string]?: Format };
  keywords?: Vocabulary;
  schemas?: AnySchema[] | { [Key in string]?: AnySchema };
  logger?: Logger | false;
  loadSchema?: (uri: string) => Promise<AnySchemaObject>;
  removeAdditional?: boolean | 'all' | 'failing';
  useDefaults?: boolean | 'empty';
  coerceTypes?: boolean | 'array';
  next?: boolean;
  unevaluated?: boolean;
  dynamicRef?: boolean;
  schemaId?: 'id' | '$id';
  meta?: SchemaObject | boolean;
  defaultMeta?: string | AnySchemaObject;
  validateSchema?: boolean | 'log';
  addUsedSchema?: boolean;
  inlineRefs?: boolean | number;
  passContext?: boolean;
  loopRequired?: number;
  loopEnum?: number;
  ownProperties?: boolean;
  multipleOfPrecision?: number;
  messages?: boolean;
  code?: CodeOptions;
  uriResolver?: UriResolver;
  ignoreKeywordsWithRef?: boolean;
  jsPropertySyntax?: boolean;
  unicode?: boolean;
  /** These five are for JSON Type Definition, and have no effect on JSON Schema. */
  timestamp?: 'string' | 'date';
  parseDate?: boolean;
  allowDate?: boolean;
  specialNumbers?: 'fast' | 'null';
  int32range?: boolean;
}

type Defaulted =
  | `strict${'Schema' | 'Numbers' | 'Types' | 'Tuples' | 'Required'}`
  | `validate${'Schema' | 'Formats'}`
  | `loop${'Required' | 'Enum'}`
  | 'code'
  | 'meta'
  | 'messages'
  | 'inlineRefs'
  | 'schemaId'
  | 'addUsedSchema'
  | 'unicodeRegExp'
  | 'int32range'
  | 'uriResolver';

export type InstanceOptions = Options & Required<Pick<Options, Defaulted>>;

export interface ErrorsTextOptions {
  separator?: string;
  dataVar?: string;
}
