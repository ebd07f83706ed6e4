import { compare, leftOutNotes } from '../lib/compare.mjs';
import { withBrokenDocuments } from '../lib/documents.mjs';
import { atLeast, count, decimal, percent } from '../lib/figures.mjs';
import { labelOf, parseAll, prepare, verdictsOf } from '../lib/libraries.mjs';
import { sum } from '../lib/statistics.mjs';

const MISSES_SHOWN = 8;
const ERRORS_SHOWN = 4;

const pinpoints = (locations, leaf) => locations.length === 1 && locations[0] === leaf;

export async function measure(job) {
  const { validator, documents } = await prepare(job, { errors: true });
  const cases = documents.map((document, index) => ({
    index,
    leaf: job.leaves[index],
    errors: validator.errors(document),
  }));
  const misses = cases.filter(({ leaf, errors }) => !pinpoints(errors.map(validator.locationOf), leaf));
  const describe = ({ index, leaf, errors }) => [
    `${job.name}: ${leaf} is broken in ${job.lines[index].slice(0, 400)}`,
    ...errors
      .slice(0, ERRORS_SHOWN)
      .map((error) => `  ${error.instanceLocation} ${error.message} (${error.keywordLocation})`),
    ...(errors.length > ERRORS_SHOWN ? [`  and ${errors.length - ERRORS_SHOWN} more`] : []),
  ];
  return {
    documents: cases.length,
    hits: cases.length - misses.length,
    errors: sum(cases.map(({ errors }) => errors.length)),
    misses: job.explain && job.library === 'polyschema' ? misses.slice(0, MISSES_SHOWN).flatMap(describe) : undefined,
    verdicts: verdictsOf(validator, [...documents, ...parseAll(job.originals)]),
  };
}

/** Pooled: each document counts once. */
function totals(rows, library) {
  const total = (key) => sum(rows.map(({ results }) => results[library][key] ?? 0));
  const documents = total('documents');
  return documents > 0 ? { documents, share: total('hits') / documents, errors: total('errors') / documents } : {};
}

/** Each schema counts once, however many documents it has. */
function means(rows, library) {
  const each = rows.map((row) => totals([row], library)).filter(({ documents }) => documents);
  const mean = (key) => sum(each.map((figures) => figures[key])) / each.length;
  return each.length > 0 ? { share: mean('share'), errors: mean('errors') } : {};
}

export function run(context) {
  const schemas = withBrokenDocuments(context.schemas, context.seed).map((job) => ({
    ...job,
    explain: context.explain,
  }));
  const data = compare(context, ['polyschema', 'ajv', 'ata'], schemas);
  const { libraries, rows } = data;
  const line = (name, group, summarise = totals) => [
    name,
    count(summarise(group, 'polyschema').documents),
    ...libraries
      .map((library) => summarise(group, library))
      .flatMap(({ share, errors }) => [percent(share), decimal(errors)]),
  ];
  const misses = rows.flatMap(({ results }) => results.polyschema.misses ?? []);
  return {
    title: 'Errors for one broken leaf',
    caption: 'The share of documents that get exactly one error, at that leaf; then the errors a document.',
    table: {
      head: ['Schema', 'Documents', ...libraries.flatMap((library) => [labelOf(library), 'errors'])],
      body: rows.map((row) => line(row.name, [row])),
      foot: [line('All documents', rows), line('Mean of the schemas', rows, means)],
    },
    notes: leftOutNotes(rows),
    details: misses.length > 0 ? [`Our misses, up to ${MISSES_SHOWN} a schema:`, ...misses] : undefined,
    targets: [
      atLeast('Exactly one error at the broken leaf, all documents', 0.95, totals(rows, 'polyschema').share, percent),
      atLeast(
        'Exactly one error at the broken leaf, mean of the schemas',
        0.95,
        means(rows, 'polyschema').share,
        percent,
      ),
    ],
    data,
  };
}
