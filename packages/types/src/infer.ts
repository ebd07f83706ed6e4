// The rule of every step: when in doubt, widen. Valid data must always fit the type.
import type { ArrayType } from './arrays';
import type { BuiltData, TypeBoxSchema } from './built';
import type { Context, DialectName, RootContext } from './context';
import type { Kind, Kinds, KindTypes, OwnKinds, Values } from './kinds';
import type { Closed, ObjectType, Waived } from './objects';
import type { Closure, Fuel, FullTank, Outline, OutlineOf } from './outline';

/** The part of a union of values that is of one kind. */
type OfKind<Value, K extends Kind> = unknown extends Value ? unknown : Extract<Value, KindTypes[K]>;

type Own<S, C extends Context, K extends Kind, Optional, F extends Fuel> =
  K extends OwnKinds<S, C>
    ? OfKind<Values<S, C>, K> &
        (K extends 'object' ? ObjectType<S, C, Optional> : K extends 'array' ? ArrayType<S, C, F> : unknown)
    : never;

type Chooses<O> = [Closure<O>] extends [{ any: never }] ? false : true;

/** Choices that apply together multiply, so only two count, and only one within each. `Choices` tallies them. */
type Every<
  List,
  K extends Kind,
  Optional,
  F extends Fuel,
  Choices extends 0[],
  Done = unknown,
> = List extends readonly [infer First, ...infer Later]
  ? Chooses<First> extends false
    ? Every<Later, K, Optional, F, Choices, Done & Narrowed<First, K, Optional, F>>
    : Choices extends [0, 0]
      ? Every<Later, K, Optional, F, Choices, Done>
      : Every<Later, K, Optional, F, [...Choices, 0], Done & Narrowed<First, K, Optional, F>>
  : Done;

/** What any of a union of outlines says of a value of one kind; `unknown` if one of them says nothing. */
type Narrowed<O, K extends Kind, Optional, F extends Fuel, Choices extends 0[] = [0]> =
  O extends Outline<infer S, infer C, infer All, infer Any>
    ? K extends Kinds<O>
      ? Closed<
          O,
          K,
          Own<S, C, K, Optional, F> &
            Every<All, K, Optional, F, Choices> &
            ([Any] extends [never] ? unknown : Narrowed<Any, K, Optional, F>)
        >
      : never
    : never;

// `& null` tells `unknown` from the rest without looking inside, which a recursive array would not survive.
type OrAnyOfKind<Type, K extends Kind> = [Type & null] extends [never] ? Type : Type & KindTypes[K];

type ByKind<O, K extends Kind, Mode, F extends Fuel> = K extends unknown
  ? OrAnyOfKind<Narrowed<O, K, K extends 'object' ? Waived<O, Mode> : never, F, []>, K>
  : never;

type FromOutline<O, Mode, F extends Fuel> = Kind extends Kinds<O> ? unknown : ByKind<O, Kinds<O>, Mode, F>;

/** The type of the data that passes a subschema. */
export type Read<S, C extends Context, F extends Fuel> = unknown extends S
  ? unknown
  : S extends unknown
    ? S extends TypeBoxSchema<infer Data>
      ? Data
      : '~data' extends keyof S
        ? BuiltData<S, C>
        : FromOutline<OutlineOf<S, C, F>, C['mode'], F>
    : never;

/**
 * The type of the data that a schema accepts, from a literal or from a builder; `unknown` where it cannot be told.
 * `Dialect` holds for a schema without `$schema`, and `Mode` is the validator's `mode`.
 */
export type Infer<
  S,
  Dialect extends DialectName = 'draft7',
  Mode extends 'read' | 'write' | undefined = undefined,
> = S extends unknown ? Read<S, RootContext<S, Dialect, Mode>, FullTank> : never;

/** As `Infer`, for the value that `normalize` gives: the members that have a default are there. */
export type InferNormalized<
  S,
  Dialect extends DialectName = 'draft7',
  Mode extends 'read' | 'write' | undefined = undefined,
> = S extends unknown ? Read<S, RootContext<S, Dialect, Mode | 'defaults'>, FullTank> : never;
