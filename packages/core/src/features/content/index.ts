import type { Feature } from '../../kernel/engine/feature';
import type { StepOf } from '../../kernel/plan/planned-steps';
import { passes } from '../../kernel/rules/evaluator';
import { refTo } from '../../kernel/rules/lowering';
import { addClause, type StepKind } from '../../kernel/rules/rule';
import { STRING } from '../../kernel/values/json';
import { decoding } from './decode';

const decode: StepKind<StepOf<'decode'>> = {
  prepare: ({ decoders }) => ({ decode: decoding(decoders.map((decoder) => decoder.decode)) }),
  on: STRING,
  lower(step, rule) {
    const schema = step.schema && refTo(step.schema);
    addClause(rule, STRING, step, (text, depth, run) => {
      const content = step.decode(text);
      if (content === undefined) return step.decode(text, -1) === undefined;
      run.places?.note(depth + 1, text);
      return !schema || passes(schema, content, depth + 1, run);
    });
  },
};

/** The option `assertContent`, and steps that decode strings. */
export const content: Feature = { name: 'content', kinds: { decode } };
