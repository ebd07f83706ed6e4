// What a literal schema tells of its validator, beyond the type of the data.
import type { NormalizeOptions, NormalizeResult, ValidateOptions, Validator } from '@polyschema/core';
import type { TypeBoxSchema } from './built';
import type { ValuesOf } from './context';

type Named = 'properties' | 'patternProperties' | 'definitions' | '$defs';
type Applied =
  'items' | 'prefixItems' | 'additionalItems' | 'additionalProperties' | 'allOf' | 'anyOf' | 'oneOf' | 'then' | 'else';

type Flattened<Schemas> = Schemas extends readonly unknown[] ? Schemas[number] : Schemas;
type SubschemasOf<S> = S extends object ? ValuesOf<S[keyof S & Named]> | Flattened<S[keyof S & Applied]> : never;
type OwnWords<S> = S extends object ? keyof S | Extract<Flattened<S[keyof S & 'type']>, 'integer'> : never;

/** The keywords of a schema and its subschemas, and `integer` if that is among their types. `Levels` counts, so that loops end. */
type Words<S, Found = never, Levels extends 0[] = []> = [S] extends [never]
  ? Found
  : Levels['length'] extends 64
    ? Found
    : Words<SubschemasOf<S>, Found | OwnWords<S>, [...Levels, 0]>;

/** Data that has the type passes these. */
type Typed =
  | Exclude<Named | Applied, 'patternProperties' | 'then' | 'else'>
  | (
      | 'type'
      | 'enum'
      | 'const'
      | 'required'
      | 'nullable'
      | '$ref'
      | '$schema'
      | '$id'
      | 'id'
      | '$comment'
      | 'discriminator'
    )
  | (
      | 'title'
      | 'description'
      | 'default'
      | 'examples'
      | 'example'
      | 'deprecated'
      | 'readOnly'
      | 'writeOnly'
      | `x-${string}`
    );

/** Every value fits the mark, but TypeScript takes none without it for a subtype, so a failed `is` rules nothing out. */
type Checked<Data> = Data extends null ? Data : Data & { readonly '~checked'?: true };

type OneSided<Data, Used> = [Used] extends [Typed] ? unknown : { is(data: unknown): data is Checked<Data> };

/** Defaults are filled in if they are asked for, or if no step is named. */
type FillingDefaults = ValidateOptions &
  NormalizeOptions &
  ({ defaults: true } | { [Step in 'defaults' | 'coerce' | 'removeAdditional' | 'strip' | 'absent']?: undefined });

type Filling<Filled, Used> = 'default' extends Used
  ? { normalize(data: unknown, options?: FillingDefaults): NormalizeResult<Filled> }
  : unknown;

/** `Filled` is the type of the data with its defaults. The type of a built schema holds no keywords to go by. */
export type ValidatorOf<S, Data, Filled> = unknown extends Data
  ? Validator<Data>
  : [S] extends [TypeBoxSchema]
    ? OneSided<Data, string> & Validator<Data>
    : '~data' extends keyof S
      ? Validator<Data>
      : OneSided<Data, Words<S>> & Filling<Filled, Words<S>> & Validator<Data>;
