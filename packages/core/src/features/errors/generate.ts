// The walk of `parts-walk.ts` as JavaScript. For { required: ['a'], properties: { a: { type: 'integer' } } } it is
//
//   (o,n,walked)=>{for(const k in o){…switch(k){
//     case "a":walked.present|=1;if(!Number.isInteger(v)&&addPart(walked,k,v,0))return;continue;}}}

import { itemLoop } from '../../generator/arrays';
import { and, type Code, ifElse, join, js, NOTHING, not, onlyIf, TRUE } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { filterTests, memberLoop, withLoopState } from '../../generator/member-loop';
import type { RuleRef } from '../../kernel/rules/lowering';
import { ANY } from '../../kernel/values/json';
import { addPart, type PartsWalk, type Walk } from './parts-walk';

export function writeWalk(code: LiveCode, { rule, members, slotOfOthers }: PartsWalk): Walk {
  const { generator } = code;
  const testOf = (schema: RuleRef) => generator.test(schema.rule, ANY);
  const check = (test: Code, key: Code, slot: number) =>
    onlyIf(and([not(test), js`${code.name(addPart)}(walked,${key},v,${slot})`]), js`return;`);
  if ('positions' in rule) {
    const leading = rule.positions.map(
      (schema, index) => js`if(o.length>${index}){const v=o[${index}];${check(testOf(schema), js`${index}`, index)}}`,
    );
    const rest = rule.rest ? itemLoop(leading.length, check(testOf(rule.rest), js`i`, slotOfOthers)) : NOTHING;
    return code.instantiate(js`(o,n,walked)=>{${join(leading)}${rest}}`);
  }
  const [testNames, applies] = filterTests(generator.unit, rule.unnamed);
  const others = and(rule.unnamed.map((unnamed) => ifElse(applies(unnamed), testOf(unnamed.schema), TRUE)));
  const loop = memberLoop(generator.unit, {
    named: [...members].map(([name, { schema, slot, bit }]) => [
      name,
      js`${bit ? js`walked.present|=${bit};` : NOTHING}${check(testOf(schema), js`k`, slot)}`,
    ]),
    forOthers: js`${testNames}${check(others, js`k`, slotOfOthers)}`,
  });
  return code.instantiate(withLoopState(js`(o,n,walked)=>{${loop}}`, members.keys()));
}
