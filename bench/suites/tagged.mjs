import { compile } from 'polyschema';
import { atMost, duration, times } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { parseAll } from '../lib/libraries.mjs';
import { BACK_ENDS, taggedBranches } from '../lib/shapes.mjs';
import { timeEach } from '../lib/timing.mjs';

const BRANCHES = 300;
const $schema = 'https://json-schema.org/draft/2020-12/schema';

/** `wrong` is what the case must reject in a document, to show that it does its work. */
const CASES = {
  plain: { wrong: { id: 'one' } },
  'unevaluatedProperties: false': { around: { unevaluatedProperties: false }, wrong: { stray: 1 } },
  'a mode and marks': { mode: 'write', mark: { readOnly: true }, sent: { id: undefined }, wrong: { id: 1 } },
};

export async function measure({ name, codegen, quick }) {
  const { around, mode, mark, sent, wrong } = CASES[name];
  const { oneOf, documents: whole } = taggedBranches(BRANCHES, { type: 'integer', ...mark });
  const validator = compile({ $schema, oneOf, ...around }, { codegen, mode });
  const documents = parseAll(whole.map((document) => JSON.stringify({ ...document, ...sent })));
  const time = timeEach(documents, (document) => validator.is(document), quick);
  const isRight = documents.every((document) => validator.is(document) && !validator.is({ ...document, ...wrong }));
  return isRight ? { time } : { failure: 'a wrong answer' };
}

export function run(context) {
  const data = Object.entries(BACK_ENDS).flatMap(([backEnd, codegen]) => {
    const rows = Object.keys(CASES).map((name) => ({ name, backEnd, ...isolate(context, { name, codegen }) }));
    return rows.map((row) => ({ ...row, ratio: row.time && rows[0].time && row.time / rows[0].time }));
  });
  return {
    title: `The verdict on a oneOf of ${BRANCHES} tagged branches`,
    table: {
      head: ['Case', 'Back end', 'Time', 'Over plain'],
      body: data.map(({ name, backEnd, time, ratio }) => [name, backEnd, duration(time), times(ratio)]),
    },
    notes: data
      .filter(({ failure }) => failure)
      .map(({ name, backEnd, failure }) => `Failed: ${name}, ${backEnd}: ${failure}`),
    targets: data
      .filter(({ name }) => name !== 'plain')
      .map(({ name, backEnd, ratio }) => atMost(`Tagged branches with ${name}, over plain is (${backEnd})`, 3, ratio)),
    data,
  };
}
