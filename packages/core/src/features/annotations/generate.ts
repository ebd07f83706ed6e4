// The walk of `evaluate.ts` as JavaScript. For { properties: { a: { title: 'A' }, b: { items: … } } } it is
//
//   (o,n,job)=>{const trace=job.trace,v=o;if(typeof v==="object"&&…)
//     for(const k in o){…switch(k){case "a":trace.push(c1,k,trace.length+3);continue;case "b":descend(c2,v,k,n+1,job);continue;}}}

import { itemLoop } from '../../generator/arrays';
import { type Code, join, js, NOTHING, not, onlyIf, quote } from '../../generator/code';
import type { LiveCode } from '../../generator/live';
import { filterTests, memberLoop, withLoopState, withMember } from '../../generator/member-loop';
import { typeTest } from '../../generator/type-tests';
import { ANY } from '../../kernel/values/json';
import { descend, perform } from './evaluate';
import type { AnnotationAction, AnnotationFunction, AnnotationWalk, Descent } from './walk';

export function writeAnnotationWalk(code: LiveCode, { actions }: AnnotationWalk): AnnotationFunction {
  const statements = actions.map((action) => onlyIf(typeTest(action.on, ANY), actionStatements(code, action)));
  const names = actions.flatMap((action) => (action.kind === 'named' ? [...action.descents.keys()] : []));
  return code.instantiate(withLoopState(js`(o,n,job)=>{const trace=job.trace,v=o;${join(statements)}}`, names));
}

/** A descent that has only annotations is added to the trace on the spot. */
function descentStatements(code: LiveCode, descent: Descent, key?: Code): Code {
  const { on, leading } = descent.walk;
  const [name, taken] = [code.name(descent), key ?? js`undefined`];
  const asLeaf = leading.length > 0 ? js`trace.push(${name},${taken},trace.length+3);` : NOTHING;
  const inFull = js`${code.name(descend)}(${name},v,${taken},${key ? js`n+1` : js`n`},job);`;
  return on === 0 ? asLeaf : js`if(${typeTest(on, ANY)}){${inFull}}else{${asLeaf}}`;
}

function actionStatements(code: LiveCode, action: AnnotationAction): Code {
  const { generator } = code;
  const { unit } = generator;
  switch (action.kind) {
    case 'always':
      return descentStatements(code, action.descent);
    case 'named': {
      const named = [...action.descents].map(
        ([name, descent]) => [name, descentStatements(code, descent, js`k`)] as const,
      );
      const [sole] = named.length === 1 ? named : [];
      if (!sole) return memberLoop(unit, { named, forOthers: NOTHING });
      return withMember(unit, sole[0], (isEnumerable) =>
        onlyIf(isEnumerable, js`const k=${quote(sole[0])};${sole[1]}`),
      );
    }
    case 'unnamed': {
      const { step, descent } = action;
      const [testNames, applies] = filterTests(unit, [step]);
      const forOthers = js`${testNames}${onlyIf(applies(step), descentStatements(code, descent, js`k`))}`;
      return memberLoop(unit, { named: [...step.names].map((name) => [name, NOTHING]), forOthers });
    }
    case 'items':
      return itemLoop(action.from, descentStatements(code, action.descent, js`i`));
    case 'conditional': {
      const test = generator.test(action.condition.rule, ANY);
      return onlyIf(action.is ? test : not(test), descentStatements(code, action.descent));
    }
    case 'choice':
    case 'general':
      return js`${code.name(perform)}(${code.name(action)},v,n,job);`;
  }
}
