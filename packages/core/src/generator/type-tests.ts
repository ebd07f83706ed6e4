import {
  ARRAY,
  BOOLEAN,
  FOREIGN,
  FRACTION,
  INTEGER,
  NULL,
  NUMBER,
  OBJECT,
  STRING,
  type TypeMask,
} from '../kernel/values/json';
import { type Code, FALSE, ifElse, not, or, TRUE } from './code';

/** Wider tests come before the narrower ones that they include. */
const TESTS = [
  [STRING, 'typeof v==="string"'],
  [BOOLEAN, 'typeof v==="boolean"'],
  [OBJECT, 'typeof v==="object"&&v!==null&&!Array.isArray(v)'],
  [ARRAY, 'Array.isArray(v)'],
  [NUMBER, 'Number.isFinite(v)'],
  [INTEGER, 'Number.isInteger(v)'],
  [FRACTION, 'Number.isFinite(v)&&!Number.isInteger(v)'],
  [NULL, 'v===null'],
] as [TypeMask, Code][];

/** Whether `v`, which is known to have one of the types `known`, has one of `wanted`. */
export function typeTest(wanted: TypeMask, known: TypeMask): Code {
  if ((known & ~wanted) === 0) return TRUE;
  if (wanted & known & FOREIGN) return not(typeTest(known & ~wanted, known));
  const tests: Code[] = [];
  let left = wanted & known;
  for (const [types, test] of TESTS) {
    if ((left & types) !== types) continue;
    tests.push(test);
    left &= ~types;
  }
  return or(tests);
}

/** The condition of whichever case the type of `v` falls under; false if there is none. */
export function byType(cases: readonly (readonly [TypeMask, Code])[], known: TypeMask): Code {
  const merged = new Map<Code, TypeMask>();
  for (const [types, condition] of cases) {
    if (types & known && condition !== FALSE) merged.set(condition, (merged.get(condition) ?? 0) | (types & known));
  }
  let left = known;
  const tested = [...merged].map(([condition, types]) => {
    const test = typeTest(types, left);
    left &= ~types;
    return [test, condition] as const;
  });
  return tested.reduceRight((otherwise, [test, condition]) => ifElse(test, condition, otherwise), FALSE);
}
