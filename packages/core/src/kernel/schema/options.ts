import { SchemaError, type SchemaPlace } from '../values/exceptions';
import type { Decoder, Format } from '../values/format';
import type { ValidationIssue } from '../values/issue';
import type { Schema } from '../values/json';
import { DEFAULT_LIMITS, type Limits } from '../values/limits';
import { overlay } from '../values/option-values';
import type { RegexEngine } from '../values/pattern';
import type { Messages } from '../values/phrases';
import { preview } from '../values/preview';
import type { SchemaWarning } from '../values/warning';
import type { Dialect, Vocabulary } from './dialect';
import type { KeywordDefinition } from './keyword';
import type { SchemaGraph } from './node';

// Every keyword is shown all options, so those that only a feature reads are declared here too.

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
  /** Replacements for the English messages. Those of a call are laid over those of its validator. */
  messages?: Messages;
  /** What the keywords get as `context` in this call, such as a transaction. */
  context?: unknown;
}

export interface CompileOptions extends Omit<ValidateOptions, 'context'> {
  /** The URI of a schema that is given as a value, or the base of one that is given as a relative URI. */
  baseUri?: string;
  /** `'write'` rejects read-only values and `'read'` rejects write-only ones. Neither requires them. */
  mode?: 'read' | 'write';
  codegen?: 'auto' | 'always' | 'never';
  /** Run `check` first, and throw what it finds. */
  checkSchemas?: boolean;
  /** Gets each warning about the schema and the options, as the schema is compiled. With `false`, none is looked for or printed. */
  onWarning?: ((warning: SchemaWarning) => void) | false;
  /** Refuse a schema that would check less than it says. */
  strict?: boolean;
}

export interface EngineOptions extends CompileOptions {
  dialects?: readonly Dialect[];
  /**
   * The dialect of a schema without `$schema`, or its URI or name, or `'auto'` to tell it from the keywords. The default is
   * the first of `dialects`.
   */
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
  /** In a dialect that has discriminators: with `'select'`, the tag picks the one schema that an object must pass. */
  discriminator?: 'hint' | 'select';
  /** Documents by URI, or a list of documents that carry their own. */
  schemas?: Readonly<Record<string, Schema>> | readonly Schema[];
  /** Gives a document that is not known yet, or undefined. */
  retrieve?: (uri: string) => unknown;
  loader?: Loader;
  /** Builds the regular expressions of schemas, in place of the platform's `RegExp`. */
  regex?: RegexEngine;
  /** Normalises international URIs, so that `bücher.example` finds `xn--bcher-kva.example`. `uri-js` has this shape. */
  uriResolver?: UriResolver;
  /** With `'javascript'`, inherited members and getters are present, and the infinities are numbers. */
  values?: 'json' | 'javascript';
  /** Take a `bigint` or an `ExactNumber` as a number, in data and in schemas, and judge it exactly. */
  exactNumbers?: boolean;
  /** Gives `~standard.jsonSchema` a self-contained schema for a target, such as `'draft-07'`, or throws. */
  toJsonSchema?: (graph: SchemaGraph, target: string, options: Readonly<EngineOptions>) => Record<string, unknown>;
  limits?: Partial<Limits>;
  /** For a lean entry: the features of `polyschema/features` that it is to have. Other engines have them all. */
  use?: readonly { readonly name: string }[];
}

export interface UriResolver {
  parse(uri: string): unknown;
  serialize(components: never): string;
}

export type Settings = Readonly<Omit<EngineOptions, 'limits'> & { limits: Limits }>;

export function toSettings(...sets: (EngineOptions | undefined)[]): Settings {
  const settings = overlay<EngineOptions>(...sets);
  const limits = overlay<Limits>(DEFAULT_LIMITS, settings.limits);
  for (const [name, limit] of Object.entries(settings.limits ? limits : {})) {
    if (typeof limit === 'number' && limit >= 1) continue;
    throw new SchemaError('invalid-option', `limits.${name} must be a number of at least 1, not ${preview(limit)}`);
  }
  return Object.assign(settings, { limits });
}
