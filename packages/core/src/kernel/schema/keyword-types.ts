// The types of a keyword's `value` and `data`, from what its definition says of them.
import type { JsonObject, TypeName } from '../values/json';
import type { DataContext, ValidateContext } from '../values/keyword-call';
import type { KeywordDefinition, KeywordResult } from './keyword';

// biome-ignore lint/suspicious/noExplicitAny: what a definition leaves unsaid is for its author to know.
type Unsaid = any;

interface DataTypes {
  null: null;
  boolean: boolean;
  integer: number;
  number: number;
  string: string;
  array: readonly unknown[];
  object: JsonObject;
}

interface ValueTypes {
  null: null;
  boolean: boolean;
  integer: number;
  number: number;
  count: number;
  string: string;
  strings: string[];
  array: Unsaid[];
  object: Record<string, Unsaid>;
}

type MembersOf<Members, Required> = {
  -readonly [Name in keyof Members as Name extends Required ? Name : never]: ValueOf<Members[Name]>;
} & { -readonly [Name in keyof Members as Name extends Required ? never : Name]?: ValueOf<Members[Name]> };

type OfType<Type, Described> = Type extends 'array'
  ? (Described extends { items: infer Items } ? ValueOf<Items> : Unsaid)[]
  : Type extends 'object'
    ? Described extends { properties: infer Members }
      ? MembersOf<Members, Described extends { required: readonly (infer Name)[] } ? Name : never>
      : Record<
          string,
          Described extends { additionalProperties: infer Others extends object } ? ValueOf<Others> : Unsaid
        >
    : Type extends keyof ValueTypes
      ? ValueTypes[Type]
      : Unsaid;

/** What a plain schema describes. Anything with references or conditions is left unsaid. */
type ValueOf<Described> = Described extends { const: infer Only }
  ? Only
  : Described extends { enum: readonly (infer Listed)[] }
    ? Listed
    : Described extends { type: infer Types }
      ? OfType<Types extends readonly (infer Type)[] ? Type : Types, Described>
      : Described extends { anyOf: readonly (infer Branch)[] } | { oneOf: readonly (infer Branch)[] }
        ? ValueOf<Branch>
        : Unsaid;

export type DeclaredValue<Declared, Described> = Described extends object
  ? ValueOf<Described>
  : Declared extends keyof ValueTypes
    ? ValueTypes[Declared]
    : Unsaid;

type DataOf<Type extends TypeName> = TypeName extends Type ? unknown : DataTypes[Type];

type ContextOf<IsContextual> = true extends IsContextual ? ValidateContext & DataContext : ValidateContext;

/** Its functions are properties and not methods, so that `data` cannot be declared narrower than it is. */
export type CheckedDefinition<Value, Type extends TypeName, IsContextual> = Omit<
  KeywordDefinition<Value>,
  'validate' | 'transform' | 'appliesTo' | 'contextual'
> & {
  readonly appliesTo?: Type | readonly Type[];
  readonly contextual?: IsContextual;
  readonly validate?: (
    value: Value,
    data: NoInfer<DataOf<Type>>,
    context: ContextOf<IsContextual>,
  ) => KeywordResult | PromiseLike<KeywordResult>;
  readonly transform?: (
    value: Value,
    data: NoInfer<DataOf<Type>>,
    context: Omit<ContextOf<IsContextual>, 'matches'>,
  ) => unknown;
};
