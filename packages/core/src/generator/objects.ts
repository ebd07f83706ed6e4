// { required: ['a'], properties: { a: { type: 'string' } }, additionalProperties: false }   becomes
//
//   (o,n)=>{n++;let required=0;
//     for(const k in o){…switch(k){case "a":if(!(typeof v==="string"))return false;required++;continue;}return false;}
//     return required===1;}

import { type PlanQuery, reaches } from '../kernel/plan/reaches';
import type { RuleRef } from '../kernel/rules/lowering';
import type { ObjectRule } from '../kernel/rules/rule';
import { ANY, STRING } from '../kernel/values/json';
import { isIndex } from '../kernel/values/members';
import { mayHaveEffects } from './clauses';
import { and, type Code, demand, FALSE, ifElse, join, js, NOTHING, not, onlyIf, quote, TRUE, within } from './code';
import type { Generator } from './generator';
import { filterTests, memberLoop, withLoopState, withMember } from './member-loop';
import { callOnValue, type Unit } from './unit';

/** Up to this many members are read by name, where nothing has to be said of the others. */
const MOST_READ_BY_NAME = 2;

interface MemberTest {
  readonly name: string;
  readonly isRequired: boolean;
  readonly schema: RuleRef;
  readonly test: Code;
}

export function objectTest(generator: Generator, rule: ObjectRule): Code {
  const { unit } = generator;
  const { min, max, requiredCount } = rule;
  const forOthers = unnamedChecks(generator, rule);
  const nameTest = rule.names ? generator.test(rule.names.rule, STRING) : TRUE;
  const countsMembers = min > 0 || max < Infinity;
  const members = [...rule.named]
    .map(([name, { schema, isRequired }]) => ({
      name,
      isRequired,
      schema,
      test: generator.test(schema.rule, ANY),
    }))
    .filter(({ test, isRequired }) => test !== TRUE || isRequired || forOthers !== NOTHING);

  const inherited = inheritedChecks(generator, rule);
  const needsOnlyNamed = forOthers === NOTHING && !countsMembers && nameTest === TRUE && requiredCount === 0;
  if (needsOnlyNamed && members.length <= MOST_READ_BY_NAME)
    return unit.walk(join([inherited, ...members.map((member) => checkByName(unit, member))]));

  const names = members.map(({ name }) => name);
  const refusesIndexes = forOthers === demand(FALSE) && !names.some(isIndex);
  const loop = memberLoop(unit, {
    refusesIndexes,
    forEvery: join([
      countsMembers ? js`count++;` : NOTHING,
      nameTest === TRUE ? NOTHING : js`{const v=k;${demand(nameTest)}}`,
    ]),
    named: members.map(({ name, test, isRequired }) => [
      name,
      js`${demand(test)}${isRequired ? js`required++;` : NOTHING}`,
    ]),
    forOthers,
    ignoresNames:
      members.length === 0 &&
      nameTest === TRUE &&
      rule.unnamed.every(({ only, except }) => only.length + except.length === 0),
  });
  const totals = and([requiredCount > 0 ? js`required===${requiredCount}` : TRUE, within(js`count`, min, max)]);
  const walk = js`(o,n)=>{n++;let required=0${countsMembers ? js`,count=0` : NOTHING};${inherited}${loop}return ${totals};}`;
  return callOnValue(unit.closure(refusesIndexes ? walk : withLoopState(walk, names)));
}

/** With `values: 'javascript'`, the statements that check and count the named members which an instance inherits. */
function inheritedChecks(generator: Generator, { named }: ObjectRule): Code {
  const { unit } = generator;
  if (!unit.run.inheritedValue) return NOTHING;
  const checks = [...named].map(([name, { ifInherited, isRequired }]) => {
    const check = js`${demand(generator.test((ifInherited as RuleRef).rule, ANY))}${isRequired ? js`required++;` : NOTHING}`;
    const read = js`const v=run.inheritedValue(o,${quote(name)});`;
    return check && js`{${read}if(v!==undefined){${unit.notePlace(quote(name))}${check}}}`;
  });
  return onlyIf(js`Object.getPrototypeOf(o)!==Object.prototype`, join(checks));
}

/** Looks for a call of a user's function, and for recursion, which would not end on a hidden member that points back. */
const EFFECTS: PlanQuery = {
  name: 'has effects',
  isFoundIn: ({ steps, isJunction }) => isJunction || steps.some(mayHaveEffects),
  follows: () => true,
};

/** Whether a member is enumerable is slow to ask, so it is asked only of one that fails, where the test has no effects. */
function checkByName(unit: Unit, { name, schema, test }: MemberTest): Code {
  const asksFirst = schema.plans.some((plan) => reaches(plan, EFFECTS));
  return withMember(unit, name, (isEnumerable) =>
    onlyIf(and(asksFirst ? [isEnumerable, not(test)] : [not(test), isEnumerable]), js`return false;`),
  );
}

/** The statements that check a member which is not named. */
function unnamedChecks(generator: Generator, { unnamed }: ObjectRule): Code {
  const checked = unnamed.filter(({ schema }) => schema.rule.accepts !== ANY);
  const [testNames, applies] = filterTests(generator.unit, checked);
  const tests = checked.map((members) => ifElse(applies(members), generator.test(members.schema.rule, ANY), TRUE));
  return checked.length === 0 ? NOTHING : js`${testNames}${demand(and(tests))}`;
}
