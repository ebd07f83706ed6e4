import { compare, meanRatio, ratio, ratioSection } from '../lib/compare.mjs';
import { withBrokenDocuments } from '../lib/documents.mjs';
import { atLeast } from '../lib/figures.mjs';
import { parseAll, prepare, RELEASED, readingMessages, verdictsOf } from '../lib/libraries.mjs';
import { timeEach } from '../lib/timing.mjs';

export async function measure(job) {
  const { validator, documents } = await prepare(job, { errors: true });
  const time = timeEach(documents, readingMessages(validator), job.quick);
  return { time, verdicts: verdictsOf(validator, [...documents, ...parseAll(job.originals)]) };
}

export function run(context) {
  const data = compare(
    context,
    ['polyschema', 'ajv', 'ata', ...RELEASED],
    withBrokenDocuments(context.schemas, context.seed),
  );
  const [worst] = data.rows.filter((row) => ratio(row, 'ajv')).sort((a, b) => ratio(a, 'ajv') - ratio(b, 'ajv'));
  return ratioSection('All errors of a document with one broken leaf', data, [
    atLeast('One broken leaf against Ajv with allErrors', 2, meanRatio(data.rows, 'ajv')),
    atLeast(
      `One broken leaf against Ajv, worst schema${worst ? ` (${worst.name})` : ''}`,
      0.4,
      worst && ratio(worst, 'ajv'),
    ),
  ]);
}
