// Each clause becomes a condition on `v`:
//
//   { if: A, then: B }   becomes   (A?B:true)        { not: A }   becomes   !(A)

import { ANY, OBJECT, type TypeMask } from '../base/json';
import type { Clause, RuleRef } from '../rules/rule';
import type { UnevaluatedRule } from '../rules/unevaluated';
import { type Coverage, findUnevaluated } from '../runtime/coverage';
import { callKeyword, decodeWith, formatPasses } from '../runtime/extensions';
import { numberHolds } from '../runtime/numbers';
import { itemLoop } from './arrays';
import { byTag, choiceTest, RUN_TEST } from './choices';
import { and, type Code, demand, ifElse, js, list, not, onlyIf, quote, TRUE, within } from './code';
import type { Generator } from './generator';
import { patternTest } from './scalars';
import { typeTest } from './type-tests';

export function clauseTest(generator: Generator, clause: Clause, known: TypeMask): Code {
  if (!(clause.on & known)) return TRUE;
  if (clause.kind === 'choice') return choiceTest(generator, clause.choice, known);
  return ifElse(typeTest(clause.on, known), typedClauseTest(generator, clause, clause.on & known), TRUE);
}

function typedClauseTest(generator: Generator, clause: Exclude<Clause, { kind: 'choice' }>, known: TypeMask): Code {
  const { unit } = generator;
  const test = ({ rule }: RuleRef, types = known) => generator.test(rule, types);
  const has = (name: string) => unit.has(js`v`, name);
  switch (clause.kind) {
    case 'format': {
      const check = unit.constant(unit.bindings.format(clause));
      return clause.isPlain
        ? js`!!${check}(v)`
        : js`${unit.helper(formatPasses)}(${check},${quote(clause.isAsync)},v,run)`;
    }
    case 'number':
      return js`${unit.helper(numberHolds)}(${unit.constant(quote(clause.check))},v,run)`;
    case 'all':
      return test(clause.schema);
    case 'not':
      return not(test(clause.schema));
    case 'conditional':
      return ifElse(test(clause.condition), test(clause.ifPassed), test(clause.ifFailed));
    case 'required':
      return ifElse(has(clause.when as string), and(clause.names.map(has)), TRUE);
    case 'dependent':
      return ifElse(has(clause.when), test(clause.schema), TRUE);
    case 'contains': {
      const { schema, min, max } = clause;
      const enough = max === Infinity ? min : max + 1;
      const counting = itemLoop(
        0,
        js`${unit.notePlace(js`i`)}${onlyIf(test(schema, ANY), js`count++;`)}`,
        js`count<${+enough}`,
      );
      return unit.decidedBy(js`let count=0;n++;${counting}return ${within(js`count`, min, max)};`);
    }
    case 'unevaluated':
      return generator.once(clause.rest, () => unevaluatedTest(generator, clause.rest));
    case 'decode': {
      const decoders = clause.decoders.map((decoder) => unit.bindings.decoder(decoder));
      const decoded = (by: Code[]) => js`${unit.helper(decodeWith)}(${unit.constant(list(by))},o)`;
      const failsEarlier = js`${decoded(decoders.slice(0, -1))}===undefined`;
      const contentPasses = clause.schema ? test(clause.schema, ANY) : TRUE;
      return unit.decidedBy(
        js`const v=${decoded(decoders)};n++;${unit.notePlace()}return v===undefined?${failsEarlier}:${contentPasses};`,
      );
    }
    case 'loop':
      return unit.decidedBy(js`throw ${unit.bindings.exception(clause.problem)};`);
    case 'call': {
      const entries = [...clause.schemas].map(([key, { rule }]) => list([quote(key), generator.functionOf(rule)]));
      const call = unit.constant(unit.bindings.call(clause, js`new Map(${list(entries)})`));
      return js`${unit.helper(callKeyword)}(${call},v,n,run,${unit.constant(RUN_TEST)})===undefined`;
    }
  }
}

function unevaluatedTest(generator: Generator, rest: UnevaluatedRule): Code {
  const { unit } = generator;
  const { coverage, schema, dispatch } = rest;
  const keys = js`${unit.helper(findUnevaluated)}(${coverageOf(generator, coverage)},o,n-1,run,${unit.constant(RUN_TEST)})`;
  const inGeneral = unit.walk(
    js`for(const k of ${keys}){const v=o[k];${unit.notePlace(js`k`)}${demand(generator.test(schema.rule, ANY))}}`,
  );
  if (!dispatch) return inGeneral;
  return byTag(unit, dispatch, ([branch, ...others]) =>
    branch && others.length === 0 ? generator.test(rest.ruleGiven(branch), OBJECT) : inGeneral,
  );
}

function coverageOf(generator: Generator, coverage: Coverage<RuleRef>): Code {
  return generator.once(coverage, () => {
    const { unit } = generator;
    const { everything, names, leading } = coverage;
    const patterns = coverage.patterns.map((pattern) => js`{test:k=>${patternTest(unit, pattern, js`k`)}}`);
    const matching = coverage.matching.map(({ rule }) => generator.functionOf(rule));
    const branches = coverage.branches.map(({ when, is, coverage: inner }) => {
      const condition = typeof when === 'string' ? quote(when) : generator.functionOf(when.rule);
      return js`{when:${condition},is:${quote(is)},coverage:${coverageOf(generator, inner)}}`;
    });
    const fixed = js`everything:${quote(everything)},names:new Set(${unit.bindings.data([...names])}),leading:${leading}`;
    return unit.constant(
      js`{${fixed},patterns:${list(patterns)},matching:${list(matching)},branches:${list(branches)}}`,
    );
  });
}
