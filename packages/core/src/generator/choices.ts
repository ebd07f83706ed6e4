// A choice whose branches have a constant member becomes a switch on it:
//
//   (o,n)=>{const v=o;if(!hasOwn.call(o,"kind"))return false;switch(o["kind"]){case "a":return f1(v,n);case "b":…}return false;}

import type { Branch, Choice } from '../kernel/rules/choice';
import { type Dispatch, dispatchOf } from '../kernel/rules/dispatch';
import type { ClauseSubject } from '../kernel/rules/rule';
import type { ChoiceInMode } from '../kernel/rules/subjects';
import { OBJECT, TYPE_BITS, type TypeMask } from '../kernel/values/json';
import { type Code, FALSE, join, js, list, or, quote, TRUE } from './code';
import type { Generator } from './generator';
import { isOwn } from './member-loop';
import { switchOnValue } from './switches';
import { byType } from './type-tests';
import { callOnValue, type Unit } from './unit';

type ChoiceClause = ClauseSubject & { kind: 'choice' };

/** How the helpers that take subschemas run them. */
export const RUN_TEST = '(test,v,n)=>test(v,n)' as Code;

function matchCount(tests: readonly Code[]): Code {
  const counts = tests.map((test) => js`(${test}?1:0)`);
  return counts.length === 0 ? js`0` : join(counts, js`+`);
}

/** The verdict of a choice on a value of one type that can pass only these branches. */
function combine(
  generator: Generator,
  { choice, inMode }: ChoiceClause,
  branches: readonly Branch[],
  type: TypeMask,
): Code {
  const [first] = branches;
  if (first && branches.length === 1) return generator.test(inMode?.formsOf(first).rejecting ?? first.rule, type);
  if (first && inMode) return combineInMode(generator, choice, inMode, branches);
  const open = branches.map(({ rule }) => generator.test(rule, type)).filter((test) => test !== FALSE);
  return choice.isExclusive && open.length > 1 ? js`${matchCount(open)}===1` : or(open);
}

function combineInMode(
  generator: Generator,
  { isExclusive }: Choice,
  inMode: ChoiceInMode,
  branches: readonly Branch[],
): Code {
  const { unit } = generator;
  const forms = branches.map(inMode.formsOf).map(({ rule, rejecting, withoutMode }) => {
    const [fits, rejects, plain] = [rule, rejecting, withoutMode].map((form) => generator.functionOf(form));
    return js`{rule:${fits as Code},rejecting:${rejects as Code},withoutMode:${plain as Code}}`;
  });
  const helper = unit.helper(inMode.decide);
  return js`${helper}(${unit.constant(list(forms))},${quote(isExclusive)},v,n,run,${unit.constant(RUN_TEST)})`;
}

/** A condition on an object that is decided by the tagged branches that it can pass. */
export function byTag(unit: Unit, dispatch: Dispatch, conditionFor: (tagged: readonly Branch[]) => Code): Code {
  const { member, optional } = dispatch;
  const name = quote(member);
  const verdictFor = (tagged: readonly Branch[]) => js`return ${conditionFor(tagged)};`;
  const isPresent = optional.length > 0 || unit.run.inheritedValue ? js`(${unit.has(js`o`, member)})` : isOwn(name);
  const cases = [...dispatch.byTag].map(([tag, tagged]) => [tag, verdictFor(tagged)] as const);
  const ifPresent = js`${switchOnValue(unit, js`o[${name}]`, cases)}${verdictFor([])}`;
  return unit.decidedBy(js`const v=o;if(!${isPresent})${verdictFor(optional)}${ifPresent}`);
}

function dispatchTest(generator: Generator, clause: ChoiceClause, dispatch: Dispatch): Code {
  const { choice, inMode } = clause;
  const { unit } = generator;
  const { untagged } = dispatch;
  if (untagged.length < 2 || inMode)
    return byTag(unit, dispatch, (tagged) => combine(generator, clause, [...tagged, ...untagged], OBJECT));
  // The untagged branches go with every tag, so several of them are written once, as a function.
  const testsOf = (branches: readonly Branch[]) => branches.map(({ rule }) => generator.test(rule, OBJECT));
  const shared = callOnValue(unit.functionOf((choice.isExclusive ? matchCount : or)(testsOf(untagged))));
  return byTag(unit, dispatch, (tagged) =>
    choice.isExclusive ? js`${matchCount(testsOf(tagged))}+${shared}===1` : or([...testsOf(tagged), shared]),
  );
}

/** Only values of the `undecided` types have to try branches. */
export function choiceTest(generator: Generator, clause: ChoiceClause, undecided: TypeMask, known: TypeMask): Code {
  const { choice } = clause;
  const testFor = (type: TypeMask) => {
    if (!(type & undecided)) return TRUE;
    const dispatch = type === OBJECT && dispatchOf(choice);
    return dispatch
      ? dispatchTest(generator, clause, dispatch)
      : combine(generator, clause, choice.candidates(type), type);
  };
  return byType(
    TYPE_BITS.filter((type) => type & known).map((type) => [type, testFor(type)]),
    known,
  );
}
