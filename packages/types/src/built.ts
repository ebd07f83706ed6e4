// Schemas whose own type says what data they describe.
import type { TypedSchema } from '@polyschema/core';
import type { Context, Has } from './context';

/** TypeBox before version 1. Its later schemas are read as literals. */
export interface TypeBoxSchema<Data = unknown> {
  params: unknown[];
  static: Data;
}

type WithoutTuples<Data> = Data extends unknown[]
  ? Data[number][] extends Data
    ? WithoutTuples<Data[number]>[]
    : unknown[]
  : Data extends object
    ? { [Name in keyof Data]: WithoutTuples<Data[Name]> }
    : Data;

/** Whether a part was built with a feature that the schema around it lacks. */
type Loses<Draft, C extends Context, Feature> = [Has<Context<unknown, Draft>, Feature>, Has<C, Feature>] extends [
  true,
  false,
]
  ? true
  : false;

/** Inside a literal, a part without an identifier is read in the literal's dialect, whatever its `$schema` says. */
type AsRead<Data, Draft, C extends Context> = true extends Loses<Draft, C, 'const'> | Loses<Draft, C, 'if'>
  ? unknown
  : Loses<Draft, C, 'prefixItems'> extends true
    ? WithoutTuples<Data>
    : Data;

/** The data of a schema from the builder. */
export type BuiltData<S, C extends Context> =
  S extends TypedSchema<infer Data>
    ? S extends C['root'] | { $id: string } | { id: string }
      ? Data
      : S extends { '~draft'?: infer Draft }
        ? AsRead<Data, Draft, C>
        : Data
    : unknown;
