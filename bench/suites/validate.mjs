import { compile } from 'polyschema';
import { compare, leftOutNotes } from '../lib/compare.mjs';
import { withValidDocuments } from '../lib/documents.mjs';
import { atMost, duration, times } from '../lib/figures.mjs';
import { parseAll, verdictsOf } from '../lib/libraries.mjs';
import { geometricMean } from '../lib/statistics.mjs';
import { results, timeWarm } from '../lib/timing.mjs';

/** The difference is smaller than that between two processes, so both are timed in one, each with a loop of its own. */
export async function measure({ schema, lines, quick }) {
  const [validator, documents] = [compile(schema, { assertFormats: false }), parseAll(lines)];
  function withIs() {
    let valid = 0;
    for (let index = 0; index < documents.length; index++) if (validator.is(documents[index])) valid++;
    results.last = valid;
  }
  function withValidate() {
    let valid = 0;
    for (let index = 0; index < documents.length; index++) if (validator.validate(documents[index]).valid) valid++;
    results.last = valid;
  }
  const [is, validate] = timeWarm([withIs, withValidate], documents.length, quick);
  return { is, validate, ratio: validate / is, verdicts: verdictsOf(validator, documents) };
}

export function run(context) {
  const data = compare(context, ['polyschema'], withValidDocuments(context.schemas));
  const { rows } = data;
  const mean = (group, key) => geometricMean(group.map((row) => row.results.polyschema[key]));
  const line = (name, group) => [
    name,
    duration(mean(group, 'is')),
    duration(mean(group, 'validate')),
    times(mean(group, 'ratio')),
  ];
  return {
    title: 'validate on valid documents',
    table: {
      head: ['Schema', 'is', 'validate', 'Ratio'],
      body: rows.map((row) => line(row.name, [row])),
      foot: [line('Geometric mean', rows)],
    },
    notes: leftOutNotes(rows),
    targets: [atMost('Time of validate over is, valid documents', 1.1, mean(rows, 'ratio'))],
    data,
  };
}
