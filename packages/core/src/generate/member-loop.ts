// The one loop over an object's own members, which every job that is generated fills with cases of its own:
//
//   let index=0;const values=sawIndex&&Object.values(o);
//   for(const k in o){
//     const v=values?values[index]:hasOwn.call(o,k)?o[k]:undefined;index++;
//     if(v===undefined)continue;
//     switch(k){case "name":…continue;}
//     …
//   }
//
// Real schemas list hundreds of optional members and real documents have five, and V8 is slow to read an absent member
// from objects of many shapes. So the loop walks the document's keys, not the schema's.

import type { Pattern } from '../base/pattern';
import { isIndex } from '../runtime/scalars';
import type { NameFilter } from '../steps/kinds/members';
import { and, type Code, join, js, NOTHING, not, quote } from './code';
import { patternTest } from './scalars';
import { type Cases, switchOnName } from './switches';
import type { Unit } from './unit';

export interface MemberLoop {
  /** Statements for every member, before its case. */
  readonly forEvery?: Code;
  readonly named: Cases<string>;
  readonly forOthers: Code;
}

export function isOwn(unit: Unit, name: Code): Code {
  return js`${unit.constant(js`Object.prototype.hasOwnProperty`)}.call(o,${name})`;
}

/** The function that holds the loop must be wrapped by `withLoopState`. */
export function memberLoop(unit: Unit, { forEvery = NOTHING, named, forOthers }: MemberLoop): Code {
  const ownValue = js`${isOwn(unit, js`k`)}?o[k]:undefined`;
  const skipAbsent = js`if(v===undefined)continue;${unit.notePlace(js`k`)}`;
  // A mere map is always read by key: maps can be huge, and listing their values is then slower.
  if (named.length === 0) return js`for(const k in o){const v=${ownValue};${skipAbsent}${forEvery}${forOthers}}`;

  // One object with a key such as "0" makes V8 give up its fast `o[k]` in this loop for good. Reading all the values at
  // once is then several times as fast. Such keys come first.
  const start = js`let index=0;const values=sawIndex&&Object.values(o);`;
  const read = js`const v=values?values[index]:${ownValue};index++;`;
  const watchForIndex = js`if(index===1&&k.charCodeAt(0)<58&&${unit.helper(isIndex)}(k))sawIndex=true;`;
  const cases = switchOnName(
    unit,
    js`k`,
    named.map(([name, statements]) => [name, js`{${statements}}continue;`]),
  );
  return js`{${start}for(const k in o){${read}${skipAbsent}${forEvery}${cases}${watchForIndex}${forOthers}}}`;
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
  const isThere = js`${quote(name)} in o&&${isOwn(unit, quote(name))}`;
  return js`if(${isThere}){const v=o[${quote(name)}];if(v!==undefined){${unit.notePlace(quote(name))}${statements(isEnumerable)}}}`;
}
