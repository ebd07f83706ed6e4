// { items: { type: 'string' }, minItems: 1 }   becomes
//
//   v.length>=1&&f1(v,n)   with   f1=(o,n)=>{n++;for(let i=0;i<o.length;i++){const v=o[i];if(!(typeof v==="string"))return false;}return true;}

import type { ArrayRule } from '../kernel/rules/rule';
import { ANY } from '../kernel/values/json';
import { and, type Code, demand, FALSE, join, js, TRUE, within } from './code';
import type { Generator } from './generator';
import { areUnique } from './unique-items';
import type { Unit } from './unit';

/** Runs statements for each item from an index on. */
export function itemLoop(from: number, statements: Code, goesOn = TRUE): Code {
  return js`for(let i=${from};${and([js`i<o.length`, goesOn])};i++){const v=o[i];${statements}}`;
}

export function arrayTest(generator: Generator, rule: ArrayRule): Code {
  const { min, max, positions, rest } = rule;
  const statements = positions.map(({ rule }, index) => {
    const check = demand(generator.test(rule, ANY));
    return check && js`if(o.length>${index}){const v=o[${index}];${generator.unit.notePlace(js`${index}`)}${check}}`;
  });
  const each = rest ? generator.test(rest.rule, ANY) : TRUE;
  if (each !== TRUE && each !== FALSE)
    statements.push(itemLoop(positions.length, js`${generator.unit.notePlace(js`i`)}${demand(each)}`));
  return and([
    within(js`v.length`, min, each === FALSE ? Math.min(max, positions.length) : max),
    generator.unit.walk(join(statements)),
    uniqueTest(generator.unit, rule),
  ]);
}

function uniqueTest(unit: Unit, { unique }: ArrayRule): Code {
  return unique ? js`(v.length<2||${unit.helper(areUnique)}(v,n,run))` : TRUE;
}
