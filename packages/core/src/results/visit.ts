import { type TypeMask, typeOf } from '../base/json';
import type { Key } from '../steps/kind';
import type { Route } from './route';

/** A subschema applied to a value at one place in the data. */
export class Visit {
  readonly type: TypeMask;

  constructor(
    readonly route: Route,
    readonly value: unknown,
    readonly instanceLocation: string,
    readonly depth: number,
    readonly parent: Visit | undefined,
    /** The member or item of the parent's value that it is about. */
    readonly key: Key | undefined,
  ) {
    this.type = typeOf(value);
  }

  static root(route: Route, value: unknown): Visit {
    return new Visit(route, value, '', 0, undefined, undefined);
  }

  /** A visit to the same place, or with a key to a part. */
  next(route: Route, value: unknown, key?: Key): Visit {
    return key === undefined
      ? new Visit(route, value, this.instanceLocation, this.depth, this, key)
      : new Visit(route, value, route.locationOf(this.instanceLocation, key), this.depth + 1, this, key);
  }
}

/** Reverses the top of a stack, so that what was pushed in order is popped in order. */
export function reverseFrom(stack: unknown[], start: number): void {
  for (let low = start, high = stack.length - 1; low < high; low++, high--) {
    const lowest = stack[low];
    stack[low] = stack[high];
    stack[high] = lowest;
  }
}
