// The one loop over an object's own members, which every job that is generated fills with cases of its own:
//
//   for(const k in o){
//     if(!hasOwn.call(o,k))continue;const v=o[k];if(v===undefined)continue;
//     switch(k){case "name":…continue;}
//     …
//   }
//
// Real schemas list hundreds of optional members and real documents have five, and V8 is slow to read an absent member
// from objects of many shapes. So the loop walks the document's keys, not the schema's.
//
// V8 makes `hasOwn` and `o[k]` in such a loop nearly free, until the loop has once met a key such as "0". From then on the
// loop reads all values at once, which is several times as fast as `o[k]` has become.

import type { NameFilter } from '../kernel/plan/planned-steps';
import { isIndex } from '../kernel/values/members';
import type { Pattern } from '../kernel/values/pattern';
import { and, type Code, join, js, NOTHING, not, quote } from './code';
import { patternTest } from './scalars';
import { type Cases, switchOnName } from './switches';
import type { Unit } from './unit';

export interface MemberLoop {
  /** Statements for every member, before its case. */
  readonly forEvery?: Code;
  readonly named: Cases<string>;
  readonly forOthers: Code;
  /** Whether none of the statements needs the name in `k`. */
  readonly ignoresNames?: boolean;
  /** Whether a key such as "0" ends the loop, which then needs no way to read those quickly. */
  readonly refusesIndexes?: boolean;
}

/** It is spelt out, since V8 knows a constant of the unit only in the first function that it makes from some text. */
export function isOwn(name: Code): Code {
  return js`Object.prototype.hasOwnProperty.call(o,${name})`;
}

/** The function that holds the loop must be wrapped by `withLoopState`, unless it `refusesIndexes`. */
export function memberLoop(
  unit: Unit,
  { forEvery = NOTHING, named, forOthers, ignoresNames, refusesIndexes }: MemberLoop,
): Code {
  const skipAbsent = js`if(v===undefined)continue;${unit.notePlace(js`k`)}`;
  // Keys such as "0" come first.
  const watchKey = js`if(index===1&&k.charCodeAt(0)<58&&${unit.helper(isIndex)}(k))sawIndex=true;`;
  if (ignoresNames && !unit.run.startPlaces)
    return js`for(const v of Object.values(o)){${skipAbsent}${forEvery}${forOthers}}`;
  const start = js`let index=0;const values=sawIndex&&Object.values(o);`;
  const read = js`let v;if(values)v=values[index];else if(${isOwn(js`k`)})v=o[k];else continue;index++;`;
  const cases = switchOnName(
    unit,
    js`k`,
    named.map(([name, statements]) => [name, js`{${statements}}continue;`]),
  );
  if (refusesIndexes)
    return js`for(const k in o){if(!${isOwn(js`k`)})continue;const v=o[k];${skipAbsent}${forEvery}${cases}${forOthers}}`;
  return js`{${start}for(const k in o){${read}${skipAbsent}${forEvery}${cases}${watchKey}${forOthers}}}`;
}

/** Gives a function the variable in which its member loops remember how to read. */
export function withLoopState(walk: Code, names: Iterable<string>): Code {
  return js`(sawIndex=>${walk})(${quote([...names].some(isIndex))})`;
}

/** Statements that test a name in `k` against each pattern once, and a way to ask whether it passes a filter. */
export function filterTests(unit: Unit, filters: readonly NameFilter[]): [Code, (filter: NameFilter) => Code] {
  const patterns = [...new Set(filters.flatMap(({ only, except }) => [...only, ...except]))];
  const matches = (pattern: Pattern) => js`matches${patterns.indexOf(pattern)}`;
  const statements = patterns.map((pattern) => js`const ${matches(pattern)}=${patternTest(unit, pattern, js`k`)};`);
  return [join(statements), ({ only, except }) => and([...only.map(matches), ...except.map(matches).map(not)])];
}

/** Statements that bind `v` to one member and run if it is there. They read nothing that is inherited. */
export function withMember(unit: Unit, name: string, statements: (isEnumerable: Code) => Code): Code {
  const isEnumerable = js`${unit.constant(js`Object.prototype.propertyIsEnumerable`)}.call(o,${quote(name)})`;
  const isThere = isOwn(quote(name));
  return js`if(${isThere}){const v=o[${quote(name)}];if(v!==undefined){${unit.notePlace(quote(name))}${statements(isEnumerable)}}}`;
}
