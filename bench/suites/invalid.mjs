import { compare, meanRatio, ratioSection } from '../lib/compare.mjs';
import { withBrokenDocuments } from '../lib/documents.mjs';
import { atLeast } from '../lib/figures.mjs';
import { parseAll, prepare, verdictsOf } from '../lib/libraries.mjs';
import { timeEach } from '../lib/timing.mjs';

export async function measure(job) {
  const { validator, documents } = await prepare(job, { errors: true });
  const time = timeEach(documents, validator.errors, job.quick);
  return { time, verdicts: verdictsOf(validator, [...documents, ...parseAll(job.originals)]) };
}

export function run(context) {
  const data = compare(context, ['polyschema', 'ajv', 'ata'], withBrokenDocuments(context.schemas, context.seed));
  return ratioSection('All errors of a document with one broken leaf', data, [
    atLeast('One broken leaf against Ajv with allErrors', 1, meanRatio(data.rows, 'ajv')),
  ]);
}
