import { ANY, STRING } from '../json/types';
import type { ArrayRule, ObjectRule } from '../rules/rule';
import { findDuplicate } from '../runtime/equality';
import { and, type Code, demand, FALSE, join, js, not, quote, TRUE, within } from './code';
import type { Generator } from './generator';
import { patternTest } from './scalars';
import { switchOnName } from './switches';

/** Reading an absent member of objects of many shapes is slow, so beyond this many the object's own keys are walked. */
const MOST_DIRECT_READS = 3;

/** A call of a function that takes the container as `o`, and binds `v` to each part. */
function walk({ unit }: Generator, body: Code): Code {
  return body === '' ? TRUE : js`${unit.function(js`o`, js`n++;${body}return true;`)}(v,n)`;
}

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
    walk(generator, join(statements)),
    unique ? js`(v.length<2||${generator.unit.helper(findDuplicate)}(v,n,run)===undefined)` : TRUE,
  ]);
}

/** What a member that is not named must pass. */
function unnamedCheck(generator: Generator, { unnamed }: ObjectRule): Code {
  const live = unnamed.filter(({ edge }) => edge.rule.accepts !== ANY);
  const patterns = [...new Set(live.flatMap(({ only, except }) => (only ? [only] : except)))];
  const matches = patterns.map((pattern, index) => js`const p${index}=${patternTest(generator.unit, pattern, js`k`)};`);
  const checks = live.map(({ only, except, edge }) => {
    const applies = only
      ? js`p${patterns.indexOf(only)}`
      : and(except.map((pattern) => js`!p${patterns.indexOf(pattern)}`));
    const check = demand(generator.test(edge.rule, ANY));
    return applies === TRUE || check === '' ? check : js`if(${applies})${check}`;
  });
  return join([...matches, ...checks]);
}

export function objectTest(generator: Generator, rule: ObjectRule): Code {
  const { unit } = generator;
  const { min, max, requiredCount } = rule;
  const others = unnamedCheck(generator, rule);
  const nameTest = rule.names ? generator.test(rule.names.rule, STRING) : TRUE;
  const isCounted = min > 0 || max < Infinity;
  const members = [...rule.named]
    .map(([name, { edge, isRequired }]) => ({ name, isRequired, test: generator.test(edge.rule, ANY) }))
    .filter(({ test, isRequired }) => test !== TRUE || isRequired || others !== '');

  if (members.length <= MOST_DIRECT_READS && others === '' && nameTest === TRUE && !isCounted && requiredCount === 0) {
    return walk(generator, join(members.map(({ name, test }) => directRead(generator, quote(name), test))));
  }
  const cases = members.map(
    ({ name, test, isRequired }) => [name, js`${demand(test)}${isRequired ? js`r++;` : js``}continue;`] as const,
  );
  const turn = join([
    js`const v=o[k];if(v===undefined||!${unit.constant(js`Object.prototype.hasOwnProperty`)}.call(o,k))continue;`,
    isCounted ? js`m++;` : js``,
    nameTest === TRUE ? js`` : js`{const v=k;${demand(nameTest)}}`,
    switchOnName(unit, js`k`, cases),
    others,
  ]);
  const totals = and([requiredCount > 0 ? js`r===${requiredCount}` : TRUE, within(js`m`, min, max)]);
  return walk(generator, js`let r=0,m=0;for(const k in o){${turn}}${demand(totals)}`);
}

/** Whether the member is the object's own is slow to ask, and matters only if it fails or could lead on for ever. */
function directRead({ unit }: Generator, name: Code, test: Code): Code {
  const isOwn = js`${unit.constant(js`Object.prototype.hasOwnProperty`)}.call(o,${name})`;
  const isEnumerable = js`${unit.constant(js`Object.prototype.propertyIsEnumerable`)}.call(o,${name})`;
  const fails = and([js`v!==undefined`, test.includes('(v,n)') ? isOwn : TRUE, not(test), isEnumerable]);
  return js`{const v=o[${name}];if(${fails})return false;}`;
}
