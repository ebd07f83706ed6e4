import { ANY, OBJECT, type TypeMask } from '../json/types';
import type { Clause, Edge } from '../rules/rule';
import { type Coverage, findUnevaluated } from '../runtime/coverage';
import { hasMember } from '../runtime/equality';
import { callKeyword, decodeWith } from '../runtime/extensions';
import { choiceTest } from './choices';
import { and, type Code, demand, ifElse, js, list, not, quote, TRUE, within } from './code';
import type { Generator } from './generator';
import { patternTest } from './scalars';
import { typeTest } from './type-tests';

/** How the helpers that take subschemas run them. */
const RUN_TEST = '(test,v,n)=>test(v,n)' as Code;

export function clauseTest(generator: Generator, clause: Clause, known: TypeMask): Code {
  if (!(clause.on & known)) return TRUE;
  if (clause.kind === 'choice') return choiceTest(generator, clause.choice, known);
  return ifElse(typeTest(clause.on, known), typedClauseTest(generator, clause, clause.on & known), TRUE);
}

function typedClauseTest(generator: Generator, clause: Exclude<Clause, { kind: 'choice' }>, known: TypeMask): Code {
  const { unit } = generator;
  const test = (edge: Edge, types = known) => generator.test(edge.rule, types);
  const run = (body: Code) => js`${unit.function(js`o`, body)}(v,n)`;
  switch (clause.kind) {
    case 'format':
      return js`!!${unit.constant(unit.linker.format(clause.step))}(v)`;
    case 'all':
      return test(clause.edge);
    case 'not':
      return not(test(clause.edge));
    case 'conditional':
      return ifElse(test(clause.condition), test(clause.ifPassed), test(clause.ifFailed));
    case 'dependent': {
      const has = (name: string) => js`v[${quote(name)}]!==undefined&&${unit.helper(hasMember)}(v,${quote(name)})`;
      return ifElse(has(clause.when), and([...clause.names.map(has), test(clause.edge, OBJECT)]), TRUE);
    }
    case 'contains': {
      const enough = clause.max === Infinity ? clause.min : clause.max + 1;
      const loop = js`for(let i=0;i<o.length&&m<${+enough};i++){const v=o[i];if(${test(clause.edge, ANY)})m++;}`;
      return run(js`let m=0;n++;${loop}return ${within(js`m`, clause.min, clause.max)};`);
    }
    case 'unevaluated': {
      const keys = js`${unit.helper(findUnevaluated)}(${coverageOf(generator, clause.coverage)},o,n++,${unit.constant(RUN_TEST)})`;
      return run(js`for(const k of ${keys}){const v=o[k];${demand(test(clause.edge, ANY))}}return true;`);
    }
    case 'decode': {
      const decoders = clause.decoders.map((decoder) => unit.linker.decoder(decoder));
      const decoded = (by: Code[]) => js`${unit.helper(decodeWith)}(${unit.constant(list(by))},o)`;
      return run(
        js`const v=${decoded(decoders)};n++;return v===undefined?${decoded(decoders.slice(0, -1))}===undefined:${test(clause.edge, ANY)};`,
      );
    }
    case 'broken':
      return run(js`throw ${unit.linker.exception(clause.problem)};`);
    case 'call': {
      const entries = [...clause.call.subschemas].map(([key, edge]) =>
        list([quote(key), generator.functionOf(edge.rule)]),
      );
      const call = unit.constant(js`{...${unit.linker.call(clause.call)},subschemas:new Map(${list(entries)})}`);
      return js`${unit.helper(callKeyword)}(${call},v,n,${unit.constant(RUN_TEST)})===undefined`;
    }
  }
}

function coverageOf(generator: Generator, coverage: Coverage<Edge>): Code {
  return generator.once(coverage, () => {
    const { unit } = generator;
    const { everything, names, leading } = coverage;
    const patterns = coverage.patterns.map((pattern) => js`{test:k=>${patternTest(unit, pattern, js`k`)}}`);
    const matching = coverage.matching.map((edge) => generator.functionOf(edge.rule));
    const branches = coverage.branches.map(({ when, is, coverage: inner }) => {
      const condition = typeof when === 'string' ? quote(when) : generator.functionOf(when.rule);
      return js`{when:${condition},is:${quote(is)},coverage:${coverageOf(generator, inner)}}`;
    });
    const fixed = js`everything:${quote(everything)},names:new Set(${unit.linker.data([...names])}),leading:${leading}`;
    return unit.constant(
      js`{${fixed},patterns:${list(patterns)},matching:${list(matching)},branches:${list(branches)}}`,
    );
  });
}
