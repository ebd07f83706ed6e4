import { ANY, STRING } from '../json/types';
import type { ObjectRule } from '../rules/rule';
import { isIndex } from '../runtime/scalars';
import { and, type Code, demand, FALSE, ifElse, join, js, list, not, quote, TRUE, within } from './code';
import type { Generator } from './generator';
import { patternTest } from './scalars';
import { switchOnName } from './switches';
import type { Unit } from './unit';

/** Reading an absent member of objects of many shapes is slow, so beyond this many the object's own keys are walked. */
const MOST_DIRECT_READS = 3;

/**
 * Whether a member is the object's own can be slow to ask, so mostly it is asked only when the member fails. A test that
 * calls a function must ask first: an inherited object inherits itself, and would lead on for ever.
 */
function descends(test: Code): boolean {
  return test.includes('(v,n)');
}

function isOwn(unit: Unit, name: Code): Code {
  return js`${unit.constant(js`Object.prototype.hasOwnProperty`)}.call(o,${name})`;
}

function directRead(unit: Unit, name: Code, test: Code): Code {
  const isEnumerable = js`${unit.constant(js`Object.prototype.propertyIsEnumerable`)}.call(o,${name})`;
  const fails = and([js`v!==undefined`, descends(test) ? isOwn(unit, name) : TRUE, not(test), isEnumerable]);
  return js`{const v=o[${name}];if(${fails})return false;}`;
}

/** What a member that is not named must pass: statements that test its name, and a condition. */
function unnamedTest(generator: Generator, { unnamed }: ObjectRule): [Code, Code] {
  const live = unnamed.filter(({ edge }) => edge.rule.accepts !== ANY);
  const patterns = [...new Set(live.flatMap(({ only, except }) => (only ? [only] : except)))];
  const matches = patterns.map((pattern, index) => js`const p${index}=${patternTest(generator.unit, pattern, js`k`)};`);
  const tests = live.map(({ only, except, edge }) => {
    const applies = only
      ? js`p${patterns.indexOf(only)}`
      : and(except.map((pattern) => js`!p${patterns.indexOf(pattern)}`));
    return ifElse(applies, generator.test(edge.rule, ANY), TRUE);
  });
  return [join(matches), and(tests)];
}

/**
 * A short cut for objects with the usual keys in the usual order, as the bodies of an API have. They share a shape in V8,
 * so reading their members directly is the fastest way of all.
 */
function usualShape(generator: Generator, { named, requiredCount, keyOrder }: ObjectRule): Code {
  const { unit } = generator;
  const keys = keyOrder.usual(requiredCount === named.size ? [...named.keys()] : undefined) ?? [];
  const members = keys.flatMap((key) => named.get(key) ?? []);
  const isComplete =
    members.length === keys.length && members.filter(({ isRequired }) => isRequired).length === requiredCount;
  if (keys.length < 2 || !isComplete) return js``;
  const reads = members.map(({ edge, isRequired }, index) => {
    const test = generator.test(edge.rule, ANY);
    return js`{const v=o[${quote(keys[index])}];${demand(ifElse(js`v!==undefined`, test, isRequired ? FALSE : TRUE))}}`;
  });
  const isNext = js`k===${unit.constant(list(keys.map(quote)))}[j++]&&${isOwn(unit, js`k`)}`;
  return js`let j=0;for(const k in o)if(j===${keys.length}||!(${isNext})){j=0;break}if(j===${keys.length}){${join(reads)}return true}`;
}

export function objectTest(generator: Generator, rule: ObjectRule): Code {
  const { unit } = generator;
  const { min, max, requiredCount } = rule;
  const [matches, otherTest] = unnamedTest(generator, rule);
  const nameTest = rule.names ? generator.test(rule.names.rule, STRING) : TRUE;
  const seesEveryKey = min > 0 || max < Infinity || nameTest !== TRUE;
  const members = [...rule.named]
    .map(([name, { edge, isRequired }]) => ({ name, isRequired, test: generator.test(edge.rule, ANY) }))
    .filter(({ test, isRequired }) => test !== TRUE || isRequired || otherTest !== TRUE);

  if (members.length <= MOST_DIRECT_READS && otherTest === TRUE && !seesEveryKey && requiredCount === 0) {
    return unit.walk(join(members.map(({ name, test }) => directRead(unit, quote(name), test))));
  }

  const isPresent = js`v!==undefined&&(values||${isOwn(unit, js`k`)})`;
  const turn = (test: Code, isRequired: boolean) =>
    isRequired || descends(test)
      ? js`if(${isPresent}){${demand(test)}${isRequired ? js`r++` : js``}}continue;`
      : js`if(${test})continue;break failed;`;
  const cases = members.map(({ name, test, isRequired }) => [name, turn(test, isRequired)] as const);
  // One object with a key such as "0" makes V8 give up its fast `o[k]` in this loop for good. Reading all the values at
  // once is then several times as fast. Such keys come first. A mere map is left alone: maps can be huge, and then it is slower.
  const watch = members.length > 0 ? js`if(i===1&&k.charCodeAt(0)<58&&${unit.helper(isIndex)}(k))sawIndex=true;` : js``;
  const loop = join([
    js`const values=sawIndex&&Object.values(o);for(const k in o){const v=values?values[i]:o[k];i++;`,
    seesEveryKey ? js`if(${isPresent}){m++;{const v=k;${demand(nameTest)}}}` : js``,
    js`failed:{${switchOnName(unit, js`k`, cases)}${watch}${matches}${turn(otherTest, false)}}`,
    js`if(${isPresent})return false;}`,
  ]);
  const totals = and([requiredCount > 0 ? js`r===${requiredCount}` : TRUE, within(js`m`, min, max)]);
  const walk = js`(o,n)=>{n++;${seesEveryKey ? js`` : usualShape(generator, rule)}let r=0,m=0,i=0;${loop}return ${totals};}`;
  return js`${unit.closure(js`(sawIndex=>${walk})(${quote(members.some(({ name }) => isIndex(name)))})`)}(v,n)`;
}
