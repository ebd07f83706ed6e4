import { againstReleased, compare, draft7Rows, meanRatio, ratioSection } from '../lib/compare.mjs';
import { atLeast } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { CONTENDERS, libraries, parseAll, RELEASED, verdictsOf } from '../lib/libraries.mjs';
import { median } from '../lib/statistics.mjs';

const PROCESSES = 5;

export async function measure({ library, schema, lines }) {
  const compile = await libraries[library].load(schema, {});
  const document = JSON.parse(lines[0]);
  // Otherwise the garbage of the import is collected on the clock.
  globalThis.gc();
  const start = performance.now();
  const validator = await compile();
  validator.is(document);
  const time = performance.now() - start;
  return { time, verdicts: verdictsOf(validator, parseAll(lines)) };
}

/** A process has only one first time, so each sample needs its own. */
function sample(context, job) {
  const first = isolate(context, job);
  if (first.failure || context.quick) return first;
  const more = Array.from({ length: PROCESSES - 1 }, () => isolate(context, { ...job, lines: job.lines.slice(0, 1) }));
  return more.find(({ failure }) => failure) ?? { ...first, time: median([first, ...more].map(({ time }) => time)) };
}

export function run(context) {
  const data = compare(context, [...CONTENDERS, 'ajv-stock', ...RELEASED], context.schemas, (job) =>
    sample(context, job),
  );
  const { rows } = data;
  return ratioSection('Compile and first verdict', data, [
    atLeast('First verdict against Ajv, draft-07 schemas', 10, meanRatio(draft7Rows(rows), 'ajv')),
    atLeast('First verdict against Ajv', 12, meanRatio(rows, 'ajv')),
    atLeast('First verdict against stock Ajv, which also checks the schema', 12, meanRatio(rows, 'ajv-stock')),
    atLeast('First verdict against TypeBox', 1.2, meanRatio(rows, 'typebox')),
    ...againstReleased(data, 'First verdict'),
  ]);
}
