import { compare, ratio, ratioSection } from '../lib/compare.mjs';
import { linesByKind, measureErrors, withMistakesByKind } from '../lib/error-times.mjs';
import { atLeast } from '../lib/figures.mjs';
import { RELEASED } from '../lib/libraries.mjs';
import { IN_PLACE, measureNormalizing } from '../lib/normalizing.mjs';
import { bodySchema, finishedBodies, validBodies } from '../lib/request-body.mjs';

const BODIES = 1000;
const COLUMNS = ['polyschema', 'evaluator', 'ajv', ...RELEASED];

export const measure = (job) => (job.firstError ? measureErrors(job) : measureNormalizing(job));

export function run(context) {
  const normalizing = compare(
    context,
    [...COLUMNS, IN_PLACE, 'released-0.2, in place'],
    [{ name: 'normalize', schema: bodySchema, lines: validBodies(BODIES) }],
  );
  const job = withMistakesByKind({ name: 'first error', schema: bodySchema, lines: finishedBodies(BODIES) }, context);
  const firstError = compare(context, COLUMNS, [{ ...job, firstError: true }]);
  const data = { ...normalizing, rows: [...normalizing.rows, ...firstError.rows] };
  const section = ratioSection('A small request body', data, [
    atLeast('Small body: normalize in place against Ajv', 0.7, ratio(data.rows[0], 'ajv', IN_PLACE)),
    atLeast('Small body: the first error against Ajv', 0.4, ratio(data.rows[1], 'ajv')),
  ]);
  const [, ...head] = section.table.head;
  const kinds = linesByKind({ ...data, rows: firstError.rows }).map(([kind, ...rest]) => [
    `first error: ${kind}`,
    ...rest,
  ]);
  return { ...section, table: { head: ['Call', ...head], body: [...section.table.body, ...kinds] } };
}
