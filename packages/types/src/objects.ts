import type { Context, Has, HidesSiblings, MemberOf, ValuesOf } from './context';
import type { Read } from './infer';
import type { KindOfValue, OwnKinds, Values } from './kinds';
import type { Closure, FullTank, Outline, OutlineOf } from './outline';

type Properties<S> = S extends { properties: infer Schemas } ? Schemas : unknown;
type NamesOf<Schemas> = string extends keyof Schemas ? never : `${keyof Schemas & (string | number)}`;

type ListedNames<S> = S extends { required: infer Names extends readonly string[] }
  ? number extends Names['length']
    ? never
    : { [Index in keyof Names]: string extends Names[Index] ? never : Names[Index] }[number]
  : never;

/** In draft 3 a member's own schema says that it is required. */
type FlaggedNames<Schemas> = {
  [Name in NamesOf<Schemas>]: MemberOf<Schemas, Name> extends { required: true } ? Name : never;
}[NamesOf<Schemas>];

/** A default that would not pass is left out, as `null` often is. */
type IsFilled<S, C extends Context> = S extends { default: infer Value }
  ? [HidesSiblings<S, C>, KindOfValue<Value>, Value] extends [false, OwnKinds<S, C>, Values<S, C>]
    ? true
    : false
  : false;

/** So is one that could make the object invalid. */
type DefaultedNames<S, C extends Context> = [
  'defaults' & C['mode'],
  keyof S & ('dependencies' | 'dependentRequired' | 'dependentSchemas' | 'maxProperties' | 'propertyNames' | 'not'),
] extends [infer Asked, never]
  ? [Asked] extends [never]
    ? never
    : {
        [Name in NamesOf<Properties<S>>]: IsFilled<MemberOf<Properties<S>, Name>, C> extends true ? Name : never;
      }[NamesOf<Properties<S>>]
  : never;

type RequiredNames<S, C extends Context> =
  (Has<C, 'requiredFlag'> extends true ? FlaggedNames<Properties<S>> : ListedNames<S>) | DefaultedNames<S, C>;

type Marks<Mode> = ('write' extends Mode ? 'readOnly' : never) | ('read' extends Mode ? 'writeOnly' : never);

type IsMarked<O, Mark> = O extends Outline<infer S> ? (true extends S[keyof S & Mark] ? true : never) : never;

type MarkedNames<O, Mark> =
  O extends Outline<infer S, infer C>
    ? {
        [Name in NamesOf<Properties<S>>]: true extends IsMarked<
          Closure<OutlineOf<MemberOf<Properties<S>, Name>, C, FullTank>>,
          Mark
        >
          ? Name
          : never;
      }[NamesOf<Properties<S>>]
    : never;

/** The members that the validator's `mode` does not require. */
export type Waived<O, Mode> = [Mode] extends [undefined | 'defaults'] ? never : MarkedNames<Closure<O>, Marks<Mode>>;

/** The schemas that a member without a name in `properties` may have to pass; `false` if there can be none. */
type Others<S> =
  | (S extends { additionalProperties: infer Schema } ? Schema : true)
  | ('patternProperties' extends keyof S ? ValuesOf<S['patternProperties']> : never);

/** The names and their modifiers. The types are filled in on demand, which lets a schema refer to itself. */
type Skeleton<S, Needed extends string> = { [Name in Needed]: 0 } & {
  [Name in Exclude<NamesOf<Properties<S>>, Needed>]?: 0;
} & ([Others<S>, string & keyof Properties<S>] extends [false, NamesOf<Properties<S>>]
    ? unknown
    : { [name: string]: 0 });

// TypeScript holds the named members to an index signature too, so it must allow for them.
type SchemaFor<S, Name> = string extends Name
  ? true extends Others<S>
    ? true
    : Others<S> | ValuesOf<Properties<S>>
  : Name extends NamesOf<Properties<S>>
    ? MemberOf<Properties<S>, Name>
    : Others<S> | (string extends keyof Properties<S> ? true : never);

// Where another schema has the member as optional, `unknown` would leave `undefined` in its type.
type Present = NonNullable<unknown> | null;

type MemberType<S, Name, C extends Context> = string extends Name
  ? Read<SchemaFor<S, Name>, C, FullTank>
  : [Name, true] extends [Exclude<Name, NamesOf<Properties<S>>>, SchemaFor<S, Name>]
    ? Present
    : Read<SchemaFor<S, Name>, C, FullTank>;

type Members<Names, S, C extends Context> = { [Name in keyof Names]: MemberType<S, Name, C> } & {};

/** What a schema's own keywords say of an object. */
export type ObjectType<S, C extends Context, Optional> = [
  keyof S & ('properties' | 'required' | 'additionalProperties'),
] extends [never]
  ? unknown
  : [keyof Skeleton<S, Exclude<RequiredNames<S, C>, Optional>>] extends [never]
    ? Record<string, never>
    : Members<Skeleton<S, Exclude<RequiredNames<S, C>, Optional>>, S, C>;

type Opens<O> = O extends Outline<infer S> ? (true extends IsOpening<S> ? true : never) : never;
type IsOpening<S> = 'patternProperties' extends keyof S
  ? true
  : S[keyof S & ('additionalProperties' | 'unevaluatedProperties')] extends false
    ? false
    : true;

type NamedOnly<Type> = Type extends unknown
  ? { [Name in keyof Type as string extends Name ? never : Name]: Type[Name] }
  : never;

/** `unevaluatedProperties: false` leaves only the members that some schema for the same object names. */
export type Closed<O, K, Type> = [O, K] extends [Outline<{ unevaluatedProperties: false }, infer C>, 'object']
  ? [Has<C, 'unevaluated'>, Opens<Closure<O>>] extends [true, never]
    ? unknown extends Type
      ? Type
      : NamedOnly<Type>
    : Type
  : Type;
