import { parseAll, prepare, verdictsOf } from './libraries.mjs';
import { timeFresh } from './timing.mjs';

export const IN_PLACE = 'polyschema, in place';

async function worksInPlace(library) {
  const schema = { properties: { unit: { default: 'px' } } };
  const { validator, documents } = await prepare({ library, schema, lines: ['{}'] });
  validator.normalizeInPlace(documents[0]);
  return documents[0].unit === 'px';
}

/** Defaults, coercion and removal, on freshly parsed documents. */
export async function measureNormalizing(job) {
  const { validator } = await prepare(job, { normalizing: true });
  const isInPlace = job.variant === 'in place';
  const call = isInPlace ? validator.normalizeInPlace : validator.normalize;
  const time = timeFresh(job.lines, call, job.quick);
  if (isInPlace && !(await worksInPlace(job.library))) return { failure: 'it ignores the option "inPlace"' };
  return { time, verdicts: verdictsOf({ is: call }, parseAll(job.lines)) };
}
