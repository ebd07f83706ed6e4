// Times errors for each kind of mistake. A schema's time is the mean of the kinds, so each has an equal share.
import { ratio } from './compare.mjs';
import { seededRandom, withBrokenDocuments } from './documents.mjs';
import { duration, times } from './figures.mjs';
import { parseAll, prepare, readingMessages, verdictsOf } from './libraries.mjs';
import { createMistakeMaker, KINDS, sampleOf } from './mistakes.mjs';
import { geometricMean, sum } from './statistics.mjs';
import { timeLists } from './timing.mjs';

/** It is listed beside the five kinds, and has no share in the mean. */
const WRONG_TYPE = 'wrong type';

/** Gives a schema `kinds`, the invalid documents of each kind. Undefined if it has no place for any of the five. */
export function withMistakesByKind({ name, schema, lines }, context) {
  const originals = context.quick ? sampleOf(lines, context) : lines;
  const cases = originals.flatMap(createMistakeMaker({ schema }, seededRandom(context.seed, name)));
  if (cases.length === 0) return undefined;
  const [broken] = withBrokenDocuments([{ name, schema, lines: originals }], context.seed);
  const kinds = broken ? { [WRONG_TYPE]: broken.lines } : {};
  for (const { kind, line } of cases) kinds[kind] = [...(kinds[kind] ?? []), line];
  return { name, schema, lines: originals, kinds };
}

export async function measureErrors(job) {
  const { firstError, kinds, quick } = job;
  const { validator, documents } = await prepare(job, { errors: true, firstError });
  const lists = Object.values(kinds).map(parseAll);
  const measured = timeLists(lists, readingMessages(validator), quick);
  if (firstError && lists.flat().some((document) => validator.errors(document).length !== 1))
    return { failure: 'not one error each' };
  const byKind = Object.fromEntries(Object.keys(kinds).map((kind, index) => [kind, measured[index]]));
  const shares = KINDS.flatMap((kind) => byKind[kind] ?? []);
  return {
    time: sum(shares) / shares.length,
    byKind,
    verdicts: verdictsOf(validator, [...lists.flat(), ...documents]),
  };
}

/** A line of a table for each kind, with the geometric means over the schemas that have it. */
export function linesByKind({ libraries, rows }) {
  return [...KINDS, WRONG_TYPE].flatMap((kind) => {
    const timeOf = ([library, { byKind }]) => [library, { time: byKind?.[kind] }];
    const own = rows.map(({ results }) => ({ results: Object.fromEntries(Object.entries(results).map(timeOf)) }));
    const time = geometricMean(own.map(({ results }) => results.polyschema.time));
    const ratios = libraries.slice(1).map((library) => times(geometricMean(own.map((row) => ratio(row, library)))));
    return time ? [[kind === WRONG_TYPE ? `${kind} (in no mean)` : kind, duration(time), ...ratios]] : [];
  });
}
