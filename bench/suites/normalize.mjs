import { compare, meanRatio, ratioSection } from '../lib/compare.mjs';
import { withValidDocuments } from '../lib/documents.mjs';
import { atLeast, atMost, count } from '../lib/figures.mjs';
import { prepare, RELEASED } from '../lib/libraries.mjs';
import { IN_PLACE, measureNormalizing } from '../lib/normalizing.mjs';

export const measure = measureNormalizing;

const EVALUATOR_IN_PLACE = 'evaluator, in place';
const COLUMNS = ['polyschema', IN_PLACE, 'evaluator', EVALUATOR_IN_PLACE, 'ajv', ...RELEASED, 'released-0.2, in place'];

/** Ajv fills in defaults that fail and removes members in losing branches, so it spoils some valid documents. */
async function linesThatAjvKeepsValid(job) {
  try {
    const { validator, documents } = await prepare({ ...job, library: 'ajv' }, { normalizing: true });
    return job.lines.filter((_, index) => validator.normalize(documents[index]));
  } catch {
    // The measurement reports the failure.
    return job.lines;
  }
}

export async function run(context) {
  const [jobs, notes] = [[], []];
  for (const job of withValidDocuments(context.schemas)) {
    const lines = await linesThatAjvKeepsValid(job);
    const lost = job.lines.length - lines.length;
    if (lost > 0)
      notes.push(
        `Left out: ${count(lost)} of ${count(job.lines.length)} documents of ${job.name}, which Ajv rejects when it normalises`,
      );
    if (lines.length > 0) jobs.push({ ...job, lines });
  }
  const data = compare(context, COLUMNS, jobs);
  const { rows } = data;
  const section = ratioSection('Normalising freshly parsed documents', data, [
    atLeast('normalize, copying, against Ajv', 1.5, meanRatio(rows, 'ajv')),
    atLeast('normalize, in place, against Ajv', 3, meanRatio(rows, 'ajv', IN_PLACE)),
    atMost('normalize without eval, over its generated time', 3, meanRatio(rows, 'evaluator')),
    atMost(
      'normalize in place without eval, over its generated time',
      3,
      meanRatio(rows, EVALUATOR_IN_PLACE, IN_PLACE),
    ),
  ]);
  section.notes.push(...notes);
  return section;
}
