// A first pass puts a schema into one form for all dialects: its own keywords, and what else applies to the same value.
import type { Context, Enter, Has, HidesSiblings, Target } from './context';

/** The levels that the compiler may still unfold at once. Below them a schema counts as `true`, so loops end. */
export type Fuel = readonly unknown[];
export type FullTank = [0, 0, 0, 0, 0, 0, 0, 0];
export type Less<F extends Fuel> = F extends readonly [unknown, ...infer Rest] ? Rest : [];

export interface Outline<S = unknown, C extends Context = Context, All = unknown, Any = unknown> {
  schema: S;
  context: C;
  /** A tuple of outlines, of which all apply. */
  all: All;
  /** A union of outlines, of which at least one applies; `never` if there is no choice. */
  any: Any;
}

type Anything = Outline<unknown, Context, [], never>;

type Choice<Branches, C extends Context, F extends Fuel> = [Outline<unknown, C, [], OutlineOf<Branches, C, F>>];

type Referenced<S, C extends Context, F extends Fuel> = S extends { $ref: infer Reference }
  ? Target<Reference, C> extends [infer Schema, infer Inner extends Context]
    ? [OutlineOf<Schema, Inner, F>]
    : []
  : [];

type AllOf<S, C extends Context, F extends Fuel> = S extends {
  allOf: infer List extends readonly [unknown, ...unknown[]];
}
  ? { [Index in keyof List]: OutlineOf<List[Index], C, F> }
  : [];

type Listed<S, Keyword extends string, C extends Context, F extends Fuel> = S extends {
  [_ in Keyword]: readonly (infer Branch)[];
}
  ? Choice<Branch, C, F>
  : [];

type Conditional<S, C extends Context, F extends Fuel> = [S, Has<C, 'if'>] extends [
  { if: unknown; then: infer Then; else: infer Else },
  true,
]
  ? Choice<Then | Else, C, F>
  : [];

type Combined<S, C extends Context, F extends Fuel> =
  Has<C, 'combinations'> extends true
    ? [...Listed<S, 'oneOf', C, F>, ...Listed<S, 'anyOf', C, F>, ...AllOf<S, C, F>]
    : [];

type InContext<S, C extends Context, F extends Fuel> = undefined extends C['dialect']
  ? Anything
  : HidesSiblings<S, C> extends true
    ? Outline<unknown, C, Referenced<S, C, F>, never>
    : Outline<S, C, [...Referenced<S, C, F>, ...Combined<S, C, F>, ...Conditional<S, C, F>], never>;

export type OutlineOf<S, C extends Context, F extends Fuel> = F extends []
  ? Anything
  : S extends false
    ? Outline<{ type: [] }, C, [], never>
    : S extends object
      ? string extends keyof S
        ? Anything
        : InContext<S, Enter<S, C>, Less<F>>
      : Anything;

/** The outlines that a union of outlines applies directly, whether all or some of them. */
type PartsOf<O> =
  O extends Outline<unknown, Context, infer All extends readonly unknown[], infer Any> ? All[number] | Any : never;

/** An outline and all that it may apply to the same value. */
export type Closure<O, Found = never> = [O] extends [never] ? Found : Closure<PartsOf<O>, Found | O>;
