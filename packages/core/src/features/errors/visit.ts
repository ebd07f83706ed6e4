import type { Key } from '../../kernel/schema/steps';
import { type TypeMask, typeOf } from '../../kernel/values/json';
import { pointerStep } from '../../kernel/values/pointer';
import type { Place, Run } from '../../kernel/values/run';
import type { Route } from './route';

/** A subschema applied to a value at one place in the data. */
export class Visit {
  readonly type: TypeMask;
  /** Among the failing parts of a container, the one after it. */
  following: Visit | undefined = undefined;

  constructor(
    readonly route: Route,
    readonly value: unknown,
    readonly instanceLocation: string,
    readonly depth: number,
    readonly parent: Visit | undefined,
    /** The member or item of the parent's value that it is about. */
    readonly key: Key | undefined,
    /** Kept only for contextual keywords. */
    readonly place: Place | undefined,
  ) {
    this.type = typeOf(value);
  }

  static root(route: Route, value: unknown, { places }: Run, depth = 0): Visit {
    return new Visit(route, value, '', depth, undefined, undefined, places?.stack[depth]);
  }

  /** A visit to the same place, or with a key to a part. */
  next(route: Route, value: unknown, key?: Key): Visit {
    const { instanceLocation, depth, place } = this;
    if (key === undefined) return new Visit(route, value, instanceLocation, depth, this, key, place);
    const inner = place && { outer: place, container: this.value, key };
    const location = instanceLocation + (route.instanceStep ?? pointerStep(key));
    return new Visit(route, value, location, depth + 1, this, key, inner);
  }

  /** Makes its place the current one, since visits are not made in the order of the data. */
  resume({ places }: Run): void {
    if (places !== undefined) places.stack[this.depth] = this.place as Place;
  }
}
