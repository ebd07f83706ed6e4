import type { Decoder } from '../../base/format';
import { STRING } from '../../base/json';
import { decodeWith } from '../../runtime/extensions';
import type { PlannedSchema, StepKind } from '../kind';

export interface NamedDecoder {
  name: string;
  decode: Decoder;
}

/**
 * A string must get through the last of the decoders, and the result must pass the schema if there is one.
 * A string that an earlier decoder rejects passes, since that is another step's to report.
 */
export interface DecodeStep<Sub> {
  kind: 'decode';
  decoders: readonly NamedDecoder[];
  schema: Sub | undefined;
}

export function decodeAll(decoders: readonly NamedDecoder[], text: string): unknown {
  const functions = decoders.map(({ decode }) => decode);
  return decodeWith(functions, text);
}

export const decodeKind: StepKind<DecodeStep<PlannedSchema>> = {
  types: () => STRING,
  applicator: {
    target: 'derived',
    when: 'always',
    each({ decoders, schema }, text, _depth, _verdicts, apply) {
      const content = schema && decodeAll(decoders, text);
      if (schema && content !== undefined) apply(schema, content);
    },
  },
  lower: (step, rule) => rule.addClause(step),
  explain({ decoders }, text, report) {
    if (decodeAll(decoders, text) === undefined && decodeAll(decoders.slice(0, -1), text) !== undefined)
      report.addShowing('invalid-content', decoders.at(-1)?.name, text);
  },
};
