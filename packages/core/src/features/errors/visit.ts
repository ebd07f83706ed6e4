import type { Key } from '../../kernel/schema/steps';
import { type TypeMask, typeOf } from '../../kernel/values/json';
import { pointerStep } from '../../kernel/values/pointer';
import type { Place, Run } from '../../kernel/values/run';
import type { Route } from './route';

/** A subschema applied to a value at one place in the data. */
export interface Visit {
  readonly route: Route;
  readonly value: unknown;
  readonly type: TypeMask;
  readonly instanceLocation: string;
  readonly depth: number;
  readonly parent: Visit | undefined;
  /** The member or item of the parent's value that it is about. */
  readonly key: Key | undefined;
  /** Kept only for contextual keywords. */
  readonly place: Place | undefined;
}

export function firstVisit(route: Route, value: unknown, { places }: Run, depth = 0): Visit {
  const place = places?.stack[depth];
  return { route, value, type: typeOf(value), instanceLocation: '', depth, parent: undefined, key: undefined, place };
}

/** A visit to the same place, or with a key to a part. */
export function nextVisit(parent: Visit, route: Route, value: unknown, key?: Key): Visit {
  let { instanceLocation, depth, place } = parent;
  if (key !== undefined) {
    instanceLocation += route.instanceStep ?? pointerStep(key);
    depth++;
    place &&= { outer: place, container: parent.value, key };
  }
  return { route, value, type: typeOf(value), instanceLocation, depth, parent, key, place };
}

/** Makes its place the current one, since visits are not made in the order of the data. */
export function resume({ depth, place }: Visit, { places }: Run): void {
  if (places !== undefined) places.stack[depth] = place as Place;
}
