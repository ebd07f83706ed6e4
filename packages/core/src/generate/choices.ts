import { OBJECT, TYPE_BITS, type TypeMask } from '../json/types';
import type { Choice } from '../rules/choice';
import type { Dispatch } from '../rules/dispatch';
import type { Rule } from '../rules/rule';
import { hasMember } from '../runtime/equality';
import { type Code, FALSE, join, js, or, quote, TRUE } from './code';
import type { Generator } from './generator';
import { switchOnValue } from './switches';
import { byType } from './type-tests';

function matchCount(tests: readonly Code[]): Code {
  return join(
    tests.map((test) => js`(${test}?1:0)`),
    js`+`,
  );
}

function combine({ isExclusive }: Choice, tests: readonly Code[]): Code {
  const open = tests.filter((test) => test !== FALSE);
  return isExclusive && open.length > 1 ? js`${matchCount(open)}===1` : or(open);
}

function dispatchTest(generator: Generator, choice: Choice, { member, byTag, untagged, optional }: Dispatch): Code {
  const { unit } = generator;
  const testsOf = (branches: readonly Rule[]) => branches.map((branch) => generator.test(branch, OBJECT));
  const always = testsOf(untagged);
  // The untagged branches go with every tag, so several of them are written once, as a function.
  const shared =
    always.length > 1 &&
    js`${unit.function(js`v`, js`return ${choice.isExclusive ? matchCount(always) : or(always)};`)}(v,n)`;
  const verdictOf = (branches: readonly Rule[]) => {
    const tests = testsOf(branches);
    if (shared && choice.isExclusive) return js`return ${tests.length > 0 ? matchCount(tests) : 0}+${shared}===1;`;
    return js`return ${combine(choice, [...tests, ...(shared ? [shared] : always)])};`;
  };
  const name = quote(member);
  const ifAbsent = optional.length > 0 ? js`if(!${unit.helper(hasMember)}(v,${name}))${verdictOf(optional)}` : js``;
  const cases = [...byTag].map(([tag, branches]) => [tag, verdictOf(branches)] as const);
  return js`${unit.function(js`v`, js`${ifAbsent}${switchOnValue(unit, js`v[${name}]`, cases)}${verdictOf([])}`)}(v,n)`;
}

export function choiceTest(generator: Generator, choice: Choice, known: TypeMask): Code {
  const testFor = (type: TypeMask) => {
    if (!(type & choice.undecided)) return TRUE;
    const dispatch = type === OBJECT && choice.dispatch;
    if (dispatch) return dispatchTest(generator, choice, dispatch);
    return combine(
      choice,
      choice.candidates(type).map((branch) => generator.test(branch, type)),
    );
  };
  return byType(
    TYPE_BITS.filter((type) => type & known).map((type) => [type, testFor(type)]),
    known,
  );
}
