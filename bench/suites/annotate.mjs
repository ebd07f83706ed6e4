import { compare, meanRatio, ratioSection } from '../lib/compare.mjs';
import { withValidDocuments } from '../lib/documents.mjs';
import { atLeast } from '../lib/figures.mjs';
import { prepare, verdictsOf } from '../lib/libraries.mjs';
import { timeEach } from '../lib/timing.mjs';

export async function measure(job) {
  const { validator, documents } = await prepare(job, { annotations: true });
  const verdicts = verdictsOf(validator, documents);
  // Hyperjump throws on a document that it rejects. The verdicts then differ, and the pair is left out.
  return { verdicts, time: verdicts.includes('0') ? undefined : timeEach(documents, validator.annotate, job.quick) };
}

export function run(context) {
  const data = compare(context, ['polyschema', 'hyperjump'], withValidDocuments(context.schemas));
  return ratioSection('Collecting all annotations', data, [
    atLeast('annotate against Hyperjump', 10, meanRatio(data.rows, 'hyperjump')),
  ]);
}
