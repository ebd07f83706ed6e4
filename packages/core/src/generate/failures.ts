// The search of `evaluate/failures.ts` as JavaScript. For { properties: { a: { type: 'string' } } } it is
//
//   (o,n)=>{n++;let first,last,…;
//     for(const k in o){…switch(k){case "a":if(!(typeof v==="string")){…last=addPart(last,new Failure,k,v);first??=last}continue;}}
//     return first===undefined?undefined:new Failure(true,first,true);}

import { ANY, STRING } from '../base/json';
import { findFailures, searchedTypes } from '../evaluate/failures';
import { addPart, Failure, type FailureSearch, MOST_FAILING_PARTS } from '../rules/failure';
import type { ArrayRule, ObjectRule, Rule, RuleRef } from '../rules/rule';
import { Warming } from '../rules/warming';
import { itemLoop, uniqueTest } from './arrays';
import { and, type Code, ifElse, join, js, NOTHING, not, onlyIf, TRUE, within } from './code';
import type { LiveCode } from './live';
import { filterTests, memberLoop, withLoopState } from './member-loop';
import { typeTest } from './type-tests';

export function writeFailureSearch(code: LiveCode, rule: Rule): FailureSearch {
  const { object, array } = rule;
  const forArrays = array ? js`if(Array.isArray(o)){${arraySearch(code, array)}}` : NOTHING;
  const search = js`(o,n)=>{n++;let first,last,found,failing=0;${forArrays}${object ? objectSearch(code, object) : NOTHING}}`;
  return code.instantiate(withLoopState(search, object?.named.keys() ?? []));
}

function record(code: LiveCode, failure: Code, key: Code): Code {
  const giveUp = js`if(++failing>${MOST_FAILING_PARTS})return new ${code.name(Failure)};`;
  return js`${giveUp}last=${code.name(addPart)}(last,${failure},${key},v);first??=last;`;
}

function recordUnless(code: LiveCode, test: Code, key: Code): Code {
  return onlyIf(not(test), record(code, js`new ${code.name(Failure)}`, key));
}

/** Statements that add `v` to the failing parts if it fails a rule. */
function partSearch(code: LiveCode, { rule }: RuleRef, key: Code): Code {
  const searched = searchedTypes(rule);
  const byVerdict = recordUnless(code, code.generator.test(rule, ANY & ~searched), key);
  if (searched === 0) return byVerdict;
  rule.failureSearch ??= new Warming();
  const [search, context] = [code.name(rule.failureSearch), js`${code.name(code.lowering)},${code.name(rule)}`];
  const inGeneral = js`${code.name(findFailures)}(${context},v,n)`;
  const found = code.lowering.run.isJavaScript
    ? inGeneral
    : js`${search}.generated?${search}.generated(v,n):${inGeneral}`;
  const bySearch = js`if(found=${found}){${record(code, js`found`, key)}}`;
  return js`if(${typeTest(searched, ANY)}){${bySearch}}else{${byVerdict}}`;
}

function result(code: LiveCode, holds: Code, hasRequired: Code): Code {
  return js`return ${and([js`first===undefined`, holds])}?undefined:new ${code.name(Failure)}(true,first,${hasRequired});`;
}

function arraySearch(code: LiveCode, rule: ArrayRule): Code {
  const { positions, rest, min, max } = rule;
  const leading = positions.map((schema, index) =>
    onlyIf(js`o.length>${index}`, js`const v=o[${index}];${partSearch(code, schema, js`${index}`)}`),
  );
  const others = rest ? itemLoop(positions.length, partSearch(code, rest, js`i`)) : NOTHING;
  const holds = and([within(js`v.length`, min, max), uniqueTest(code.generator.unit, rule)]);
  return js`${join(leading)}${others}const v=o;n--;${result(code, holds, TRUE)}`;
}

function objectSearch(code: LiveCode, { named, unnamed, names, requiredCount, min, max }: ObjectRule): Code {
  const { generator } = code;
  const [testNames, applies] = filterTests(generator.unit, unnamed);
  const [sole] = unnamed.length === 1 ? unnamed : [];
  const passesAll = () =>
    and(unnamed.map((each) => ifElse(applies(each), generator.test(each.schema.rule, ANY), TRUE)));
  const others = sole
    ? onlyIf(applies(sole), partSearch(code, sole.schema, js`k`))
    : recordUnless(code, passesAll(), js`k`);
  const loop = memberLoop(generator.unit, {
    forEvery: js`count++;${names ? js`{const v=k;namesPass&&=${generator.test(names.rule, STRING)};}` : NOTHING}`,
    named: [...named].map(([name, { schema, isRequired }]) => [
      name,
      js`${isRequired ? js`required++;` : NOTHING}${partSearch(code, schema, js`k`)}`,
    ]),
    forOthers: js`${testNames}${others}`,
  });
  const hasRequired = js`required===${requiredCount}`;
  const holds = and([js`namesPass`, hasRequired, within(js`count`, min, max)]);
  return js`let count=0,required=0,namesPass=true;${loop}${result(code, holds, hasRequired)}`;
}
