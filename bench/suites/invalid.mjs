import { compare, meanRatio, ratio, ratioSection } from '../lib/compare.mjs';
import { linesByKind, withMistakesByKind } from '../lib/error-times.mjs';
import { atLeast } from '../lib/figures.mjs';
import { RELEASED } from '../lib/libraries.mjs';

export { measureErrors as measure } from '../lib/error-times.mjs';

export function run(context) {
  const jobs = context.schemas.flatMap((job) => withMistakesByKind(job, context) ?? []);
  const data = compare(context, ['polyschema', 'evaluator', 'ajv', 'ata', ...RELEASED], jobs);
  const [worst] = data.rows.filter((row) => ratio(row, 'ajv')).sort((a, b) => ratio(a, 'ajv') - ratio(b, 'ajv'));
  const section = ratioSection('All errors of a document with a mistake', data, [
    atLeast('All errors against Ajv with allErrors', 2, meanRatio(data.rows, 'ajv')),
    atLeast(
      `All errors against Ajv, worst schema${worst ? ` (${worst.name})` : ''}`,
      0.5,
      worst && ratio(worst, 'ajv'),
    ),
  ]);
  section.table.foot.push(...linesByKind(data));
  const without = context.schemas.filter(({ name }) => !jobs.some((job) => job.name === name));
  section.notes.push(...without.map(({ name }) => `Left out: ${name} has no place for any of the five mistakes`));
  return section;
}
