// Each keyword speaks of one kind of value, so a schema's type is worked out kind by kind.
import type { Context, Has } from './context';
import type { Outline } from './outline';

export interface KindTypes {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
  array: unknown[];
  object: { [name: string]: unknown };
}

export type Kind = keyof KindTypes;

type Writable<Value> = Value extends object ? { -readonly [Key in keyof Value]: Writable<Value[Key]> } : Value;

/** A value whose type has been widened, as in imported JSON, says nothing. */
type Literal<Value> = string extends Value ? unknown : number extends Value ? unknown : Writable<Value>;

type Constant<Value> = boolean extends Value ? unknown : Literal<Value>;

/** What `enum` and `const` allow. */
export type Values<S, C extends Context> = (S extends { enum: infer List extends readonly unknown[] }
  ? number extends List['length']
    ? unknown
    : Literal<List[number]>
  : unknown) &
  ([S, Has<C, 'const'>] extends [{ const: infer Value }, true] ? Constant<Value> : unknown);

export type KindOfValue<Value> = unknown extends Value
  ? Kind
  : Value extends readonly unknown[]
    ? 'array'
    : Value extends object
      ? 'object'
      : { [K in Kind]: Value extends KindTypes[K] ? K : never }[Kind];

type KindOfName<Name> = Name extends 'integer' ? 'number' : Name extends Kind ? Name : Kind;

type NullIfNullable<S, C extends Context> = [true, true] extends [S[keyof S & 'nullable'], Has<C, 'nullable'>]
  ? 'null'
  : never;

/** The kinds that a schema's own keywords allow. */
export type OwnKinds<S, C extends Context> = KindOfValue<Values<S, C>> &
  (S extends { type: infer Type }
    ? KindOfName<Type extends readonly unknown[] ? Type[number] : Type> | NullIfNullable<S, C>
    : Kind);

type Forbidden<O> =
  O extends Outline<infer S, infer C, infer All extends readonly unknown[], infer Any>
    ?
        | Exclude<Kind, OwnKinds<S, C>>
        | Forbidden<All[number]>
        | ([Any] extends [never] ? never : Exclude<Kind, Kinds<Any>>)
    : never;

/** The kinds that any of a union of outlines allows. */
export type Kinds<O> = O extends unknown ? Exclude<Kind, Forbidden<O>> : never;
