// What a subschema cannot tell by itself: its dialect, and what its references lead to.

/** What each dialect does that bears on types. */
interface Features {
  draft3: 'id' | 'requiredFlag';
  draft4: 'id' | 'combinations';
  draft6: '$id' | 'combinations' | 'const';
  draft7: Features['draft6'] | 'if';
  draft2019: Features['draft7'] | 'refSiblings' | 'unevaluated';
  draft2020: Features['draft2019'] | 'prefixItems';
  v1: Features['draft2020'];
  swagger20: 'combinations';
  openapi30: 'combinations' | 'nullable';
  openapi31: Features['draft2020'];
  openapi32: Features['draft2020'];
  /** Any of them from draft 4 on: only what widens a type is heeded, and what all agree on. */
  unsure: 'id' | '$id' | 'combinations' | 'nullable';
}

export type DialectName = keyof Features;

interface Stems {
  'json-schema.org/draft-03/schema': 'draft3';
  'json-schema.org/draft-04/schema': 'draft4';
  'json-schema.org/draft-06/schema': 'draft6';
  'json-schema.org/draft-07/schema': 'draft7';
  'json-schema.org/draft/2019-09/schema': 'draft2019';
  'json-schema.org/draft/2020-12/schema': 'draft2020';
  'json-schema.org/v1': 'v1';
  'json-schema.org/v1/2026': 'v1';
  'json-schema.org/schema': 'unsure';
  'spec.openapis.org/oas/2.0/dialect': 'swagger20';
  'spec.openapis.org/oas/3.0/dialect': 'openapi30';
  'spec.openapis.org/oas/3.1/dialect/base': 'openapi31';
  'spec.openapis.org/oas/3.2/dialect/2025-09-17': 'openapi32';
}

type WithoutHash<Uri> = Uri extends `${infer Address}#` ? Address : Uri;

/** The dialect of a `$schema`; undefined for one that may give the keywords any meaning. */
export type DialectAt<Uri> =
  WithoutHash<Uri> extends `http${'' | 's'}://${infer Stem extends keyof Stems}` ? Stems[Stem] : undefined;

export interface Context<Root = unknown, Dialect = unknown, Mode = unknown> {
  /** The schema that `#` means. */
  root: Root;
  dialect: Dialect;
  /** The validator's `mode`, in a union with `'defaults'` where those have been filled in. */
  mode: Mode;
}

export type Has<C extends Context, Feature> = Feature extends Features[C['dialect'] & DialectName] ? true : false;

export type RootContext<S, Dialect, Mode> = Context<
  S,
  S extends { $schema: infer Uri } ? DialectAt<Uri> : Dialect,
  Mode
>;

export type HidesSiblings<S, C extends Context> = '$ref' extends keyof S
  ? Has<C, 'refSiblings'> extends true
    ? false
    : true
  : false;

type IdOf<S, C extends Context> = S[keyof S & ('id' | '$id') & Features[C['dialect'] & DialectName]];

/** The context inside a subschema, which is another if it starts a resource. */
export type Enter<S, C extends Context> = [Exclude<Extract<IdOf<S, C>, string>, '' | `#${string}`>] extends [never]
  ? S extends { $schema: string; $id: string } | { $schema: string; id: string }
    ? RootContext<S, C['dialect'], C['mode']>
    : C
  : HidesSiblings<S, C> extends true
    ? C
    : RootContext<S, C['dialect'], C['mode']>;

/** A member by its name as text, though TypeScript takes a key such as `200` for a number. */
export type MemberOf<Value, Name> = Name extends keyof Value
  ? Value[Name]
  : Name extends `${infer Index extends number & keyof Value}`
    ? Value[Index]
    : unknown;

export type ValuesOf<Schemas> = Schemas extends object ? Schemas[keyof Schemas] : never;

type Unescaped<Token> = Token extends `${infer Head}~${infer Code}${infer Tail}`
  ? `${Head}${Code extends '1' ? '/' : '~'}${Unescaped<Tail>}`
  : Token;

type Follow<Value, Pointer, C extends Context> = Pointer extends `${infer Token}/${infer Rest}`
  ? Follow<MemberOf<Value, Unescaped<Token>>, Rest, Enter<Value, C>>
  : [Value, C];

/** A reference as a fragment, if it stays in its resource. */
type Local<Reference, C extends Context> = Reference extends `#${string}`
  ? Reference
  : Reference extends `${WithoutHash<IdOf<C['root'], C>> & string}${infer Fragment extends '' | `#${string}`}`
    ? Fragment
    : undefined;

/** The schema that a reference leads to, and its context. It is `unknown` for all but a plain local pointer. */
export type Target<Reference, C extends Context> =
  Local<Reference, C> extends infer Fragment
    ? Fragment extends '' | '#'
      ? [C['root'], C]
      : Fragment extends `${string}%${string}`
        ? [unknown, C]
        : Fragment extends `#/${infer Pointer}`
          ? Follow<C['root'], `${Pointer}/`, C>
          : [unknown, C]
    : never;
