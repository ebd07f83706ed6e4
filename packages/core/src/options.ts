import type { Dialect, Vocabulary } from './dialect/dialect';
import type { Decoder, Format } from './dialect/format';
import type { KeywordDefinition } from './dialect/keyword';
import type { ValidationIssue } from './errors/issue';
import type { Messages } from './errors/messages';
import { LimitError, SchemaError, type SchemaPlace } from './exceptions';
import { joinWords, preview, previews } from './json/preview';
import type { Schema } from './json/types';
import type { Run } from './runtime/run';

export interface Limits {
  /** Levels of nesting in data and in schemas, and references followed in a row. */
  maxDepth: number;
  /** Errors in one result; more are cut, and the result says `truncated`. */
  maxErrors: number;
  /** Subschemas in one document, and in one compiled schema. */
  maxSubschemas: number;
  /** Work in one call of `annotate`, `output` or `normalize`, beyond an allowance for each value of the data. */
  maxSteps: number;
  /** Documents that one call of `load` fetches. */
  maxDocuments: number;
}

export interface LoadContext {
  /** The reference as it is spelt. */
  readonly reference: string;
  /** Where the reference stands; undefined for the URI that `load` was given. */
  readonly from: SchemaPlace | undefined;
  /** Says that the document came from another URI, as after a redirect. That one becomes its base. */
  foundAt(uri: string): void;
}

/** Gives the document at a URI without a fragment, or undefined if it knows none. */
export type Loader = (uri: string, context: LoadContext) => Promise<unknown>;

export interface ValidateOptions {
  /** Stop at the first error. */
  firstError?: boolean;
  /** Gets each error of the result, in order. */
  onError?: (error: ValidationIssue) => void;
}

export interface CompileOptions extends ValidateOptions {
  /** The URI of a schema that is given as a value, or the base of one that is given as a relative URI. */
  baseUri?: string;
  /** `'write'` rejects read-only values and `'read'` rejects write-only ones. Neither requires them. */
  mode?: 'read' | 'write';
  codegen?: 'auto' | 'always' | 'never';
  /** Replacements for the English messages, by error code. */
  messages?: Messages;
  /** Run `check` first, and throw what it finds. */
  checkSchemas?: boolean;
}

export interface EngineOptions extends CompileOptions {
  dialects?: readonly Dialect[];
  /** The dialect of a schema without `$schema`, or its URI or name. The default is the first of `dialects`. */
  defaultDialect?: Dialect | string;
  keywords?: readonly KeywordDefinition[];
  vocabularies?: readonly Vocabulary[];
  formats?: Readonly<Record<string, Format>>;
  assertFormats?: boolean;
  assertContent?: boolean;
  contentEncodings?: Readonly<Record<string, Decoder>>;
  contentMediaTypes?: Readonly<Record<string, Decoder>>;
  /** Apply the keywords beside a reference even where the dialect hides them, as Ajv does. */
  refSiblings?: boolean;
  /** Documents by URI, or a list of documents that carry their own. */
  schemas?: Readonly<Record<string, Schema>> | readonly Schema[];
  /** Gives a document that is not known yet, or undefined. */
  retrieve?: (uri: string) => unknown;
  loader?: Loader;
  /** Builds the regular expressions of schemas, in place of the platform's `RegExp`. */
  regex?: (source: string) => { test(text: string): boolean };
  limits?: Partial<Limits>;
}

export type Settings = Readonly<Omit<EngineOptions, 'limits'> & { limits: Limits }>;

export const DEFAULT_LIMITS: Limits = {
  maxDepth: 1000,
  maxErrors: 1000,
  maxSubschemas: 300_000,
  maxSteps: 300_000,
  maxDocuments: 1000,
};

/** Later layers win, except where they say undefined. The result has no prototype to be polluted through. */
export function layer<Options extends object>(...layers: (Partial<Options> | undefined)[]): Options {
  const result = Object.create(null);
  for (const options of layers) {
    for (const [name, value] of Object.entries(options ?? {})) if (value !== undefined) result[name] = value;
  }
  return result;
}

export function expectOneOf(name: string, value: unknown, allowed: readonly unknown[]): void {
  if (allowed.includes(value)) return;
  throw new SchemaError('invalid-option', `${name} must be ${joinWords(previews(allowed))}, not ${preview(value)}`);
}

export function settle(...layers: (EngineOptions | undefined)[]): Settings {
  const settings = layer<EngineOptions>(...layers);
  const limits = layer<Limits>(DEFAULT_LIMITS, settings.limits);
  if (settings.mode !== undefined) expectOneOf('mode', settings.mode, ['read', 'write']);
  if (settings.codegen !== undefined) expectOneOf('codegen', settings.codegen, ['auto', 'always', 'never']);
  for (const [name, limit] of Object.entries(settings.limits ? limits : {})) {
    if (typeof limit === 'number' && limit >= 1) continue;
    throw new SchemaError('invalid-option', `limits.${name} must be a number of at least 1, not ${preview(limit)}`);
  }
  return Object.assign(settings, { limits });
}

export function tooDeepMessage(maxDepth: number): string {
  return `A value is nested more than ${maxDepth} levels deep, or contains itself`;
}

export function createRun(maxDepth: number): Run {
  const tooDeep = () => {
    throw new LimitError('maxDepth', tooDeepMessage(maxDepth));
  };
  return { maxDepth, tooDeep, ticks: 0, memo: undefined, sawIndex: false, isObserving: false };
}
