import { toPointer } from 'polyschema';
import { seededRandom } from '../lib/documents.mjs';
import { atLeast, count, percent } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { labelOf, prepare, RELEASED } from '../lib/libraries.mjs';
import { areExpected, createMistakeMaker, KINDS, sampleOf } from '../lib/mistakes.mjs';
import { findSchemaStore, readSchemaStore } from '../lib/schemastore.mjs';

const MISSES_SHOWN = 2;
const ERRORS_SHOWN = 4;
const TIMEOUT_SECONDS = 900;

/** Ajv and ata report an unexpected member at its object, and name it apart. That is as good. */
function placeOf(error, validator) {
  const { additionalProperty, unevaluatedProperty, propertyName } = error.params ?? {};
  const member = additionalProperty ?? unevaluatedProperty ?? propertyName;
  return validator.locationOf(error) + (member === undefined ? '' : toPointer([member]));
}

/** For each case `{ isHit, errors }`, or null where the library's verdicts are not ours. */
async function judge(library, { schema, schemas, baseUri, cases, originals }) {
  const { validator } = await prepare({ library, schema, lines: [] }, { errors: true, schemas, baseUri });
  const agrees = originals.map((line) => validator.is(JSON.parse(line)));
  return cases.map(({ line, original, expected }) => {
    if (!agrees[original] || validator.is(JSON.parse(line))) return null;
    const errors = validator
      .errors(JSON.parse(line))
      .map((error) => ({ place: placeOf(error, validator), keyword: error.keyword, message: error.message }));
    const isHit = areExpected(errors, expected);
    return { isHit, errors: isHit || library !== 'polyschema' ? undefined : errors };
  });
}

/** Nothing is timed, so one process serves all the schemas. */
export async function measure({ library, jobs }) {
  const outcomes = [];
  for (const job of jobs) {
    // A peer may refuse a schema. If we throw, that is a miss.
    const refused = (error) =>
      library === 'polyschema'
        ? { isHit: false, errors: [{ place: '', keyword: 'thrown', message: String(error) }] }
        : null;
    outcomes.push(...(await judge(library, job).catch((error) => job.cases.map(() => refused(error)))));
  }
  return { outcomes };
}

function withCases(source, { lines, name, schema, schemas, baseUri }, { seed, quick }) {
  const originals = sampleOf(lines, { quick });
  const casesOf = createMistakeMaker({ schema, schemas, baseUri }, seededRandom(seed, name));
  const cases = originals.flatMap((line, original) =>
    casesOf(line).map((each) => ({ ...each, source, name, original })),
  );
  return { schema, schemas, baseUri, originals, cases };
}

function describeMisses(cases, outcomes) {
  const shown = new Map();
  return cases.flatMap(({ source, name, kind, description }, index) => {
    const { errors } = outcomes[index] ?? {};
    if (!errors) return [];
    const key = `${source} ${name} ${kind}`;
    shown.set(key, (shown.get(key) ?? 0) + 1);
    if (shown.get(key) > MISSES_SHOWN) return [];
    return [
      `${source}, ${name}: ${description}`,
      ...errors.slice(0, ERRORS_SHOWN).map(({ place, keyword, message }) => `  ${place} ${message} (${keyword})`),
      ...(errors.length > ERRORS_SHOWN ? [`  and ${errors.length - ERRORS_SHOWN} more`] : []),
    ];
  });
}

export async function run(context) {
  const all = context.schemas.map((job) => withCases('documents', job, context));
  const store = findSchemaStore(context.data);
  if (store)
    for await (const job of readSchemaStore(store, context.only)) all.push(withCases('SchemaStore', job, context));
  const jobs = all.filter((job) => job.cases.length > 0);
  const cases = jobs.flatMap((job) => job.cases);
  const libraries = ['polyschema', 'ajv', 'ata', ...RELEASED].filter((library) => context.libraries.includes(library));
  const measured = libraries.map((library) => ({
    library,
    outcomes: [],
    ...isolate(context, { library, jobs }, TIMEOUT_SECONDS),
  }));

  function tally({ outcomes }, source, kind) {
    const judged = outcomes.filter(
      (outcome, index) => outcome && cases[index].source === source && cases[index].kind === kind,
    );
    const hits = judged.filter(({ isHit }) => isHit).length;
    return { cases: judged.length, share: judged.length > 0 ? hits / judged.length : undefined };
  }
  const data = ['documents', 'SchemaStore'].flatMap((source) =>
    KINDS.map((kind) => ({
      source,
      kind,
      results: Object.fromEntries(measured.map((each) => [each.library, tally(each, source, kind)])),
    })),
  );
  const misses = context.explain ? describeMisses(cases, measured[0].outcomes) : [];
  return {
    title: 'Errors for the mistakes that people make',
    caption:
      'The share of cases that get exactly the expected errors at the expected places; then the cases that the library could judge.',
    table: {
      head: ['Mistake', 'In', ...libraries.flatMap((library) => [labelOf(library), 'cases'])],
      body: data.map(({ source, kind, results }) => [
        kind,
        source,
        ...Object.values(results).flatMap((each) => [percent(each.share), count(each.cases)]),
      ]),
    },
    notes: [
      ...(store ? [] : ['There is no folder "schemastore" in or beside the data folder.']),
      ...measured
        .filter(({ failure }) => failure)
        .map(({ library, failure }) => `Failed: ${labelOf(library)}: ${failure}`),
    ],
    details: misses.length > 0 ? [`Our misses, up to ${MISSES_SHOWN} for a schema and kind:`, ...misses] : undefined,
    targets: data.map(({ source, kind, results }) =>
      atLeast(`The expected errors: ${kind}, ${source}`, 0.98, results.polyschema.share, percent),
    ),
    data,
  };
}
