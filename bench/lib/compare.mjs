// A row is one schema: { name, draft, results: { [library]: { time, verdicts } | { failure } } }.
import { atLeast, duration, times } from './figures.mjs';
import { isolate } from './isolate.mjs';
import { draftOf, labelOf, PEERS, RELEASED, splitColumn } from './libraries.mjs';
import { geometricMean } from './statistics.mjs';

/** Why a result cannot be compared with ours, or undefined if it can. */
function reasonToLeaveOut(result, ours) {
  if (result.failure) return result.failure;
  if (ours.failure) return 'Polyschema has no result to compare with';
  if (result.verdicts === undefined) return undefined;
  const differences = [...ours.verdicts].filter((verdict, index) => verdict !== result.verdicts[index]).length;
  return differences > 0 ? `its verdict differs on ${differences} of ${ours.verdicts.length} documents` : undefined;
}

/** Measures each pair of schema and library. A result that cannot be compared keeps only the reason. */
export function compare(context, wanted, schemas, measure = (job) => isolate(context, job)) {
  const libraries = wanted.filter((column) => context.libraries.includes(splitColumn(column).library));
  const rows = schemas.map((job) => {
    const measured = libraries.map((column) => measure({ ...job, ...splitColumn(column) }));
    const results = measured.map((result, index) => {
      const leftOut = reasonToLeaveOut(result, measured[0]);
      const { verdicts: _, ...figures } = result;
      return [libraries[index], leftOut ? { leftOut } : figures];
    });
    return { name: job.name, draft: draftOf(job.schema), results: Object.fromEntries(results) };
  });
  return { libraries, rows };
}

/** How many times as long `library` takes as `base`. */
export function ratio({ results }, library, base = 'polyschema') {
  const [theirs, ours] = [results[library]?.time, results[base]?.time];
  return theirs === undefined || ours === undefined ? undefined : theirs / ours;
}

export const meanRatio = (rows, library, base) => geometricMean(rows.map((row) => ratio(row, library, base)));
export const draft7Rows = (rows) => rows.filter(({ draft }) => draft === 'draft-07');

/** The targets that we are no slower than each release that was asked for. */
export function againstReleased({ libraries, rows }, name) {
  return RELEASED.filter((library) => libraries.includes(library)).map((library) =>
    atLeast(`${name} against ${labelOf(library).toLowerCase()}`, 1, meanRatio(rows, library)),
  );
}

/** The schema and peer against which we do worst; `slowdown` is our time over theirs. */
export function worstCase(rows) {
  const pairs = rows.flatMap((row) =>
    PEERS.map((peer) => ({ name: row.name, peer, slowdown: ratio(row, 'polyschema', peer) })),
  );
  return pairs.filter(({ slowdown }) => slowdown !== undefined).sort((a, b) => b.slowdown - a.slowdown)[0];
}

export function leftOutNotes(rows) {
  return rows.flatMap(({ name, results }) =>
    Object.entries(results)
      .filter(([, { leftOut }]) => leftOut)
      .map(([library, { leftOut }]) => `Left out: ${labelOf(library)} on ${name}: ${leftOut}`),
  );
}

/** Our time, and each other library's as a multiple of it. */
export function ratioSection(title, data, targets) {
  const { libraries, rows } = data;
  const others = libraries.slice(1);
  const line = (name, group) => [
    name,
    duration(geometricMean(group.map(({ results }) => results.polyschema.time))),
    ...others.map((library) => times(meanRatio(group, library))),
  ];
  const groups = [
    ['Geometric mean, draft-07', draft7Rows(rows)],
    ['Geometric mean, all', rows],
  ];
  const means = groups.filter(([, group]) => group.length > 1).map(([name, group]) => line(name, group));
  return {
    title,
    caption: 'Our time for one document, then how many times as long the others take.',
    table: { head: ['Schema', ...libraries.map(labelOf)], body: rows.map((row) => line(row.name, [row])), foot: means },
    notes: leftOutNotes(rows),
    targets,
    data,
  };
}
