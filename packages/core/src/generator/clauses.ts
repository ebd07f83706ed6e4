// Each clause becomes a condition on `v`:
//
//   { if: A, then: B }   becomes   (A?B:true)        { not: A }   becomes   !(A)

import type { Plan } from '../kernel/plan/plan';
import { entryFor, type PlannedStep } from '../kernel/plan/planned-steps';
import { dispatchOf } from '../kernel/rules/dispatch';
import { type RuleRef, refTo } from '../kernel/rules/lowering';
import type { Clause, ClauseSubject } from '../kernel/rules/rule';
import type { Coverage, UnevaluatedParts } from '../kernel/rules/subjects';
import { formatPasses } from '../kernel/values/format';
import { ANY, OBJECT, type TypeMask } from '../kernel/values/json';
import { callKeyword } from '../kernel/values/keyword-call';
import { itemLoop } from './arrays';
import { byTag, choiceTest, RUN_TEST } from './choices';
import { and, type Code, demand, ifElse, js, list, not, onlyIf, quote, TRUE, within } from './code';
import type { Generator } from './generator';
import { patternTest } from './scalars';
import { typeTest } from './type-tests';

/** Whether a step may call a function of the user's. A search does not go into conditions, so they count too. */
export function mayHaveEffects(step: PlannedStep): boolean {
  return entryFor(HAS_EFFECTS, step) === true;
}

const HAS_EFFECTS: Record<ClauseSubject['kind'], boolean> = {
  call: true,
  format: true,
  decode: true,
  conditional: true,
  all: false,
  choice: false,
  contains: false,
  dependent: false,
  loop: false,
  not: false,
  number: false,
  required: false,
  unevaluated: false,
};

/** V8 optimises a function only after thousands of calls. With more branches than this, the evaluator's one function is faster. */
const MOST_TAGGED_BRANCHES = 200;

function hasManyBranches(about: ClauseSubject): boolean {
  const dispatch =
    about.kind === 'choice' ? dispatchOf(about.choice) : about.kind === 'unevaluated' && about.rest.dispatch;
  return !!dispatch && new Set([...dispatch.byTag.values()].flat()).size > MOST_TAGGED_BRANCHES;
}

export function clauseTest(generator: Generator, clause: Clause, known: TypeMask): Code {
  const { on, about } = clause;
  if (!(on & known)) return TRUE;
  const evaluated = on & known & OBJECT && hasManyBranches(about) && generator.evaluatedTest(clause);
  if (evaluated) return ifElse(typeTest(OBJECT, known), evaluated, clauseTest(generator, clause, known & ~OBJECT));
  if (about.kind === 'choice') return choiceTest(generator, about, on, known);
  return ifElse(typeTest(on, known), typedClauseTest(generator, about, on & known), TRUE);
}

function typedClauseTest(
  generator: Generator,
  clause: Exclude<ClauseSubject, { kind: 'choice' }>,
  known: TypeMask,
): Code {
  const { unit } = generator;
  const testOf = (schema: RuleRef | undefined, types = known) => (schema ? generator.test(schema.rule, types) : TRUE);
  const test = (plan: Plan | undefined, types?: TypeMask) => testOf(plan && refTo(plan), types);
  const has = (name: string) => unit.has(js`v`, name);
  switch (clause.kind) {
    case 'format': {
      const check = unit.constant(unit.bindings.format(clause));
      return clause.isPlain
        ? js`!!${check}(v)`
        : js`${unit.helper(formatPasses)}(${check},${quote(clause.isAsync)},v,run)`;
    }
    case 'number':
      return js`run.wide.holds(${unit.constant(quote(clause.check))},v)`;
    case 'all':
      return test(clause.schema);
    case 'not':
      return not(test(clause.schema));
    case 'conditional':
      return ifElse(testOf(clause.condition), testOf(clause.ifPassed), testOf(clause.ifFailed));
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
      const decode = unit.constant(unit.bindings.decode(clause));
      return unit.decidedBy(
        js`const v=${decode}(o);n++;${unit.notePlace()}return v===undefined?${decode}(o,-1)===undefined:${test(clause.schema, ANY)};`,
      );
    }
    case 'loop':
      return unit.decidedBy(js`throw ${unit.bindings.exception(clause.problem)};`);
    case 'call': {
      const entries = [...clause.schemas].map(([key, plan]) =>
        list([quote(key), generator.functionOf(refTo(plan).rule)]),
      );
      const call = unit.constant(unit.bindings.call(clause, js`new Map(${list(entries)})`));
      return js`${unit.helper(callKeyword)}(${call},v,n,run,${unit.constant(RUN_TEST)})===undefined`;
    }
  }
}

function unevaluatedTest(generator: Generator, rest: UnevaluatedParts): Code {
  const { unit } = generator;
  const { coverage, schema, dispatch } = rest;
  const keys = js`${unit.helper(rest.find)}(${coverageCode(generator, coverage)},o,n-1,run,${unit.constant(RUN_TEST)})`;
  const inGeneral = unit.walk(
    js`for(const k of ${keys}){const v=o[k];${unit.notePlace(js`k`)}${demand(generator.test(schema.rule, ANY))}}`,
  );
  if (!dispatch) return inGeneral;
  return byTag(unit, dispatch, ([branch, ...others]) =>
    branch && others.length === 0 ? generator.test(rest.ruleGiven(branch), OBJECT) : inGeneral,
  );
}

function coverageCode(generator: Generator, coverage: Coverage<RuleRef>): Code {
  return generator.once(coverage, () => {
    const { unit } = generator;
    const { everything, names, leading } = coverage;
    const patterns = coverage.patterns.map((pattern) => js`{test:k=>${patternTest(unit, pattern, js`k`)}}`);
    const matching = coverage.matching.map(({ rule }) => generator.functionOf(rule));
    const branches = coverage.branches.map(({ when, is, coverage: inner }) => {
      const condition = typeof when === 'string' ? quote(when) : generator.functionOf(when.rule);
      return js`{when:${condition},is:${quote(is)},coverage:${coverageCode(generator, inner)}}`;
    });
    const fixed = js`everything:${quote(everything)},names:new Set(${unit.bindings.data([...names])}),leading:${leading}`;
    return unit.constant(
      js`{${fixed},patterns:${list(patterns)},matching:${list(matching)},branches:${list(branches)}}`,
    );
  });
}
