import { parsePointer } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import type { Loose } from '../types';
import type { Place, Run } from './run';

export type Reader<Value = Loose> = (place: Place, run: Run) => Value;

const POINTER = /^(\d+)?(#|(?:\/(?:[^~]|~[01])*)?)$/;

/** Reads what an absolute or relative JSON Pointer leads to. `level` is how far up it may go. */
export function dataReader(pointer: string, level: number): Reader {
  const [match, steps, rest = ''] = POINTER.exec(pointer) ?? [];
  if (match === undefined || pointer === '#') throw new Error(`Invalid JSON-pointer: ${pointer}`);
  const [up, wantsKey] = [Number(steps), rest === '#'];
  if (wantsKey ? up >= level : up > level) {
    throw new Error(`Cannot access ${wantsKey ? 'property/index' : 'data'} ${up} levels up, current level is ${level}`);
  }
  const tokens = parsePointer(splitFragment(`#${rest}`)[1]).filter(Boolean);
  return (place, run) => {
    let from = place;
    for (let count = 0; count < up; count++) from = from.up as Place;
    if (wantsKey) return from.key;
    let value = steps === undefined ? run.rootData : from.value;
    for (const token of tokens) value &&= value[token];
    return value;
  };
}
