// The state of one walk over the data in Ajv's order.
import { toPointer } from '@polyschema/core';
import type { Unit } from '../schemas/unit';
import type { ErrorObject, Loose } from '../types';
import type { Evaluated } from './evaluated';

/** A value and where it stands. Coercion and modifying keywords replace `value`. */
export interface Place {
  value: Loose;
  /** Undefined for the root, and for the name of a member. */
  readonly parent: Loose;
  readonly key: string | number | undefined;
  readonly up: Place | undefined;
  /** Set where the value is the name of a member. */
  readonly propertyName: string | undefined;
  /** How often the engine has refused this value or one around it. */
  refusals: number;
}

export interface Run {
  readonly errors: ErrorObject[];
  /** The number of errors when the current unit was entered. */
  start: number;
  /** Whether the current unit has found the one error that it is asked for. */
  isHalted: boolean;
  readonly rootData: Loose;
  /** The path of the root, where a keyword validates a part of some larger data. */
  readonly rootPath: string;
  /** The `this` of the call. */
  readonly context: unknown;
  dynamicAnchors: Record<string, Unit | undefined>;
}

/** A promise while an asynchronous keyword is at work, and otherwise nothing. */
export type Pending = void | Promise<void>;

/** It has failed if the number of errors has changed. `start` is that number when its schema was entered. */
export type Check = (place: Place, run: Run, evaluated: Evaluated | undefined, start: number) => Pending;

export function partOf(up: Place, key: string | number): Place {
  return { value: up.value[key], parent: up.value, key, up, propertyName: undefined, refusals: up.refusals };
}

export function nameIn(up: Place, name: string): Place {
  return { value: name, parent: undefined, key: undefined, up, propertyName: name, refusals: up.refusals };
}

export function instancePathOf(place: Place, run: Run): string {
  const path: (string | number)[] = [];
  for (let at = place; at.up; at = at.up) if (at.key !== undefined) path.push(at.key);
  return run.rootPath + toPointer(path.reverse());
}

/** As in Ajv, a frozen container is left as it is, and the checks go on with the new value. */
export function replaceValue(place: Place, value: unknown): void {
  place.value = value;
  if (place.parent !== undefined) Reflect.set(place.parent, place.key as string, value);
}

export function after(pending: Pending, next: () => Pending): Pending {
  return pending ? pending.then(next) : next();
}

/** Takes steps in turn, waiting only where one is pending, until `isLast` says so or the run has halted. */
export function inTurn(
  run: Run,
  count: number,
  step: (index: number) => Pending,
  isLast: (hasPassed: boolean, index: number) => boolean,
  from = 0,
): Pending {
  for (let index = from; index < count && !run.isHalted; index++) {
    const before = run.errors.length;
    const pending = step(index);
    if (pending) {
      return pending.then(() =>
        isLast(run.errors.length === before, index) ? undefined : inTurn(run, count, step, isLast, index + 1),
      );
    }
    if (isLast(run.errors.length === before, index)) return;
  }
}

export const never = () => false;
export const ifFailed = (hasPassed: boolean) => !hasPassed;
