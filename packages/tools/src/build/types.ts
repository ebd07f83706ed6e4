import type { TypedSchema } from '@polyschema/core';
import type { Draft4SchemaObject } from '@polyschema/draft4';
import type { Draft6SchemaObject } from '@polyschema/draft6';
import type { Draft7SchemaObject } from '@polyschema/draft7';
import type { Draft2019SchemaObject } from '@polyschema/draft2019';
import type { Draft2020SchemaObject } from '@polyschema/draft2020';
import type { V1SchemaObject } from '@polyschema/v1';

export interface SchemaObjects {
  draft4: Draft4SchemaObject;
  draft6: Draft6SchemaObject;
  draft7: Draft7SchemaObject;
  draft2019: Draft2019SchemaObject;
  draft2020: Draft2020SchemaObject;
  v1: V1SchemaObject;
}

export type BuildDraft = keyof SchemaObjects;

/** What a builder takes as a subschema: one that was built for the same draft. */
export interface Part<Draft extends BuildDraft = BuildDraft, Data = unknown> extends TypedSchema<Data> {
  readonly $schema: string;
  /** Only in the type. */
  readonly '~draft'?: Draft;
}

/** A whole schema, as plain JSON, that can also be a part of another. */
export type Built<Data = unknown, Draft extends BuildDraft = 'draft7'> = Part<Draft, Data> & SchemaObjects[Draft];

export type DataOf<S> = S extends TypedSchema<infer Data> ? Data : never;

/** A member of an object that the data may lack. A required one is absent in one direction of an API. */
export interface BuiltMember<Draft extends BuildDraft = BuildDraft, Data = unknown> {
  readonly member: Part<Draft, Data>;
  readonly isRequired: boolean;
}

export type Shape<Draft extends BuildDraft = BuildDraft> = Readonly<Record<string, Part<Draft> | BuiltMember<Draft>>>;

type Flat<Type> = { [Name in keyof Type]: Type[Name] } & {};

export type ObjectData<Members> = Flat<
  { -readonly [Name in keyof Members as Members[Name] extends Part ? Name : never]: DataOf<Members[Name]> } & {
    -readonly [Name in keyof Members as Members[Name] extends Part ? never : Name]?: Members[Name] extends BuiltMember
      ? DataOf<Members[Name]['member']>
      : unknown;
  }
>;

export type TupleData<Parts extends readonly unknown[], Rest> = [
  ...{ [Index in keyof Parts]: DataOf<Parts[Index]> },
  ...([Rest] extends [never] ? [] : Rest[]),
];

export type AllData<Parts, Done = unknown> = Parts extends readonly [infer First, ...infer Later]
  ? AllData<Later, Done & DataOf<First>>
  : Done;

export type Json = null | boolean | number | string | readonly Json[] | { readonly [name: string]: Json };

export type Writable<Constant> = { -readonly [Key in keyof Constant]: Writable<Constant[Key]> };

/** Stands for the data of a recursive schema while that is being built. */
export interface Self<Name extends string> {
  readonly '~self': Name;
}

/**
 * Puts the whole type in the place of each `Self`. TypeScript unfolds objects, arrays and tuples that are spelt out
 * only on demand. Other tuples would be unfolded for ever, so in them the whole is `unknown`.
 */
export type Tied<Type, Name extends string, Whole = Type> =
  Type extends Self<Name>
    ? Tied<Whole, Name>
    : Type extends readonly unknown[]
      ? TiedArray<Type, Name, Whole>
      : Type extends object
        ? { [Key in keyof Type]: Tied<Type[Key], Name, Whole> }
        : Type;

type TiedArray<Type extends readonly unknown[], Name extends string, Whole> = Type extends [infer A]
  ? [Tied<A, Name, Whole>]
  : Type extends [infer A, infer B]
    ? [Tied<A, Name, Whole>, Tied<B, Name, Whole>]
    : Type extends [infer A, infer B, infer C]
      ? [Tied<A, Name, Whole>, Tied<B, Name, Whole>, Tied<C, Name, Whole>]
      : Type extends [] | [unknown, ...unknown[]]
        ? { [Index in keyof Type]: Tied<Type[Index], Name, unknown> }
        : Tied<Type[number], Name, Whole>[];
