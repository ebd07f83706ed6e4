import { ANY } from '../json/types';
import type { ArrayRule } from '../rules/rule';
import { findDuplicate } from '../runtime/equality';
import { and, type Code, demand, FALSE, join, js, TRUE, within } from './code';
import type { Generator } from './generator';

export function arrayTest(generator: Generator, { min, max, unique, positions, rest }: ArrayRule): Code {
  const statements = positions.map((edge, index) => {
    const check = demand(generator.test(edge.rule, ANY));
    return check && js`if(o.length>${index}){const v=o[${index}];${check}}`;
  });
  const each = rest ? generator.test(rest.rule, ANY) : TRUE;
  if (each !== TRUE && each !== FALSE) {
    statements.push(js`for(let i=${positions.length};i<o.length;i++){const v=o[i];${demand(each)}}`);
  }
  return and([
    within(js`v.length`, min, each === FALSE ? Math.min(max, positions.length) : max),
    generator.unit.walk(join(statements)),
    unique ? js`(v.length<2||${generator.unit.helper(findDuplicate)}(v,n,run)===undefined)` : TRUE,
  ]);
}
