import { compare, ratio, ratioSection } from '../lib/compare.mjs';
import { atLeast } from '../lib/figures.mjs';
import { prepare, RELEASED, readingMessages, verdictsOf } from '../lib/libraries.mjs';
import { IN_PLACE, measureNormalizing } from '../lib/normalizing.mjs';
import { bodySchema, invalidBodies, validBodies } from '../lib/request-body.mjs';
import { timeEach } from '../lib/timing.mjs';

const BODIES = 1000;
const COLUMNS = ['polyschema', 'evaluator', 'ajv', ...RELEASED];

export async function measure(job) {
  if (!job.firstError) return measureNormalizing(job);
  const { validator, documents } = await prepare(job, { errors: true, firstError: true });
  const time = timeEach(documents, readingMessages(validator), job.quick);
  if (documents.some((document) => validator.errors(document).length !== 1)) return { failure: 'not one error each' };
  return { time, verdicts: verdictsOf(validator, documents) };
}

export function run(context) {
  const normalizing = compare(
    context,
    [...COLUMNS, IN_PLACE, 'released-0.2, in place'],
    [{ name: 'normalize', schema: bodySchema, lines: validBodies(BODIES) }],
  );
  const firstError = compare(context, COLUMNS, [
    { name: 'first error', schema: bodySchema, lines: invalidBodies(BODIES), firstError: true },
  ]);
  const data = { ...normalizing, rows: [...normalizing.rows, ...firstError.rows] };
  const section = ratioSection('A small request body', data, [
    atLeast('Small body: normalize in place against Ajv', 0.7, ratio(data.rows[0], 'ajv', IN_PLACE)),
    atLeast('Small body: the first error against Ajv', 0.33, ratio(data.rows[1], 'ajv')),
  ]);
  const [, ...head] = section.table.head;
  return { ...section, table: { head: ['Call', ...head], body: section.table.body } };
}
