import { measureBlaze } from '../lib/blaze.mjs';
import { againstReleased, compare, draft7Rows, meanRatio, ratioSection, worstCase } from '../lib/compare.mjs';
import { atLeast, atMost } from '../lib/figures.mjs';
import { measureFloor } from '../lib/floor.mjs';
import { isolate } from '../lib/isolate.mjs';
import { CONTENDERS, labelOf, prepare, RELEASED, verdictsOf } from '../lib/libraries.mjs';
import { timeEach } from '../lib/timing.mjs';

export async function measure(job) {
  if (job.library === 'floor') return measureFloor(job);
  const { validator, documents } = await prepare(job);
  const time = timeEach(documents, validator.is, job.quick);
  // Taken last, so that they come from the code that was timed.
  const verdicts = verdictsOf(validator, documents);
  const changed = documents.some(
    (document, index) => JSON.stringify(document) !== JSON.stringify(JSON.parse(job.lines[index])),
  );
  return changed ? { failure: 'it changed the data' } : { time, verdicts };
}

export function run(context) {
  const data = compare(context, [...CONTENDERS, ...RELEASED, 'blaze', 'floor'], context.schemas, (job) =>
    job.library === 'blaze' ? measureBlaze(context, job) : isolate(context, job),
  );
  const { rows } = data;
  const worst = worstCase(rows);
  const where = worst ? ` (${worst.name}, ${labelOf(worst.peer)})` : '';
  return ratioSection('Warm verdict', data, [
    atLeast('Warm against Ajv, draft-07 schemas', 5, meanRatio(draft7Rows(rows), 'ajv')),
    atLeast('Warm against Ajv', 11, meanRatio(rows, 'ajv')),
    atLeast('Warm against TypeBox', 7, meanRatio(rows, 'typebox')),
    atLeast('Warm against ata', 5, meanRatio(rows, 'ata')),
    atLeast("Warm against ata's interpreter", 2.5, meanRatio(rows, 'ata-interpreter')),
    atLeast('Warm against Blaze', 1.5, meanRatio(rows, 'blaze')),
    ...againstReleased(data, 'Warm'),
    atMost(`Our time over the best peer's, worst schema${where}`, 1.2, worst?.slowdown),
    atLeast('Our evaluator against Ajv', 2.5, meanRatio(rows, 'ajv', 'evaluator')),
    atLeast("Our evaluator against ata's interpreter", 1.2, meanRatio(rows, 'ata-interpreter', 'evaluator')),
  ]);
}
