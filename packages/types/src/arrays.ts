import type { Context, Has } from './context';
import type { Read } from './infer';
import type { Fuel, FullTank, Less } from './outline';

type Keyword<S, Name extends string> = S extends { [_ in Name]: infer Value } ? Value : unknown;

type IsExactly<Count, Limit> = number extends Limit ? false : [Limit] extends [Count] ? true : false;

type RestOf<Schema, C extends Context, F extends Fuel> = [Schema] extends [false] ? [] : Read<Schema, C, F>[];

/** Positions past this one are not typed. */
type LongestTuple = 32;

/** The positions up to `minItems` are required, and those past `maxItems` are left out. */
type Tuple<
  List,
  Rest,
  S,
  C extends Context,
  F extends Fuel,
  Done extends unknown[] = [],
  Count extends unknown[] = [],
  IsOptional = false,
> =
  IsExactly<Count['length'], Keyword<S, 'maxItems'>> extends true
    ? Done
    : List extends readonly []
      ? [...Done, ...RestOf<Rest, C, F>]
      : [List, Count['length'] & LongestTuple] extends [readonly [infer First, ...infer Later], never]
        ? true extends IsOptional | (Count['length'] extends Keyword<S, 'minItems'> ? true : false)
          ? Tuple<Later, Rest, S, C, F, [...Done, Read<First, C, F>?], [...Count, 0], true>
          : Tuple<Later, Rest, S, C, F, [...Done, Read<First, C, F>], [...Count, 0]>
        : [...Done, ...unknown[]];

/** What a schema's own keywords say of an array. */
export type ArrayType<S, C extends Context, F extends Fuel> = ['prefixItems', true] extends [
  keyof S,
  Has<C, 'prefixItems'> | (C['dialect'] extends 'unsure' ? true : false),
]
  ? C['dialect'] extends 'unsure'
    ? unknown
    : Tuple<Keyword<S, 'prefixItems'>, Keyword<S, 'items'>, S, C, Less<Less<F>>>
  : S extends { items: infer Items }
    ? Items extends readonly unknown[]
      ? Tuple<Items, Keyword<S, 'additionalItems'>, S, C, Less<Less<F>>>
      : Read<Items, C, FullTank>[]
    : unknown;
