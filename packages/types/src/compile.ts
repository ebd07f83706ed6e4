import type { EngineOptions, Schema, Validator } from '@polyschema/core';
import type { AnyFeature, CallsWith, LeanOptions, LeanValidator } from '@polyschema/core/lean';
import type { DialectAt, DialectName } from './context';
import type { Infer, InferNormalized } from './infer';
import type { ValidatorOf } from './validator';

// A type parameter for an option that is not given is inferred as `unknown`.
type ModeOf<Mode> = unknown extends Mode ? undefined : Extract<Mode, 'read' | 'write' | undefined>;

type Named<Chosen> = Chosen extends DialectName ? Chosen : Extract<DialectAt<Chosen>, DialectName>;

type OrUnsure<Name extends DialectName> = [Name] extends [never] ? 'unsure' : Name;

type DialectOf<Default extends DialectName, Chosen, Listed> = unknown extends Chosen
  ? unknown extends Listed
    ? Default
    : 'unsure'
  : OrUnsure<Named<Chosen>>;

/** The option `looseNullable` lets null into places that the type does not know of. */
type UnlessLoose<Loose, Data> = [Loose] extends [true] ? unknown : Data;

/** A `compile` function whose dialect is `Default`, unless the schema or the options name another. */
export interface Compile<Default extends DialectName> {
  // With more than one type parameter, this form is passed over by `compile<Data>(schema)`.
  /** The type of the data is inferred from a literal or a built schema. */
  <const S extends Schema | string, const Mode, const Chosen, Listed, const Loose>(
    schemaOrUri: S,
    options?: EngineOptions & { mode?: Mode; defaultDialect?: Chosen; dialects?: Listed; looseNullable?: Loose },
  ): ValidatorOf<
    S,
    UnlessLoose<Loose, Infer<S, DialectOf<Default, Chosen, Listed>, ModeOf<Mode>>>,
    InferNormalized<S, DialectOf<Default, Chosen, Listed>, ModeOf<Mode>>
  >;
  /** The type of the data is the one given, on trust. */
  <Data = unknown>(schemaOrUri: Schema | string, options?: EngineOptions): Validator<Data>;
}

/** The same in a lean entry, whose validator has just the calls that the features in `use` give. */
export interface LeanCompile<Default extends DialectName> {
  /** The type of the data is inferred from a literal or a built schema. */
  <const S extends Schema | string, const Mode, const Chosen, Listed, const Loose, Used extends AnyFeature = never>(
    schemaOrUri: S,
    options?: LeanOptions<Used> & { mode?: Mode; defaultDialect?: Chosen; dialects?: Listed; looseNullable?: Loose },
  ): Pick<
    ValidatorOf<
      S,
      UnlessLoose<Loose, Infer<S, DialectOf<Default, Chosen, Listed>, ModeOf<Mode>>>,
      InferNormalized<S, DialectOf<Default, Chosen, Listed>, ModeOf<Mode>>
    >,
    CallsWith<Used> & keyof Validator
  >;
  /** The type of the data is the one given, on trust. TypeScript then infers no other, so name the features too. */
  <Data = unknown, Used extends AnyFeature = never>(
    schemaOrUri: Schema | string,
    options?: LeanOptions<Used>,
  ): LeanValidator<Data, Used>;
}
