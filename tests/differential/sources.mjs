// Each source yields jobs: `{ name, schema, options, documents, backEnds }`, with `calls` if they are not the usual ones.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { readSchemas } from '../../bench/lib/data.mjs';
import { breakOneLeaf, seededRandom } from '../../bench/lib/documents.mjs';
import { createMistakeMaker } from '../../bench/lib/mistakes.mjs';
import { readSchemaStore } from '../../bench/lib/schemastore.mjs';
import { dataFolder } from '../data.mjs';
import { casesOf, MODE_KINDS } from '../properties/cases.mjs';
import { callsOf } from './calls.mjs';

export const BOTH = ['never', 'always'];
const RANDOM_SCHEMAS = { general: 300, annotations: 120, normalizing: 200, modes: 150, exemptions: 250 };
const SPEED_DOCUMENTS = 6;
const SCHEMASTORE_FILES = 1;
/** Verbose output for the few larger files would take most of the run. */
const LONGEST_DOCUMENT = 5000;

function* random({ seed, scale }) {
  for (const [kind, count] of Object.entries(RANDOM_SCHEMAS)) {
    for (const { schema, documents, random } of casesOf(kind, Math.ceil(count * scale), seed)) {
      const options = MODE_KINDS.includes(kind) ? { mode: random() < 0.7 ? 'write' : 'read' } : {};
      // With a URI every location is absolute, and without one none is.
      if (random() < 0.7) options.baseUri = 'https://example.com/schema';
      yield { name: `random, ${kind}`, schema, options, documents, backEnds: BOTH, isRandom: true };
    }
  }
}

function sample(lines, count, random, scale) {
  const short = lines.filter((line) => line.length <= LONGEST_DOCUMENT * scale);
  const length = Math.min(short.length, Math.ceil(count * scale));
  return Array.from({ length }, () => short.splice(Math.floor(random() * short.length), 1)[0]);
}

/** Some of a schema's documents: as they are, with a broken leaf, and with the mistakes that people make. */
function documentsOf(job, count, { seed, scale }) {
  const random = seededRandom(seed, job.name);
  const mistakesIn = createMistakeMaker(job, random);
  const withBroken = (line) => [
    line,
    ...[breakOneLeaf(line, random) ?? [], mistakesIn(line)].flat().map((broken) => broken.line),
  ];
  const lines = [
    ...sample(job.lines, count, random, scale).flatMap(withBroken),
    ...sample(job.rejected ?? [], 2 * count, random, scale),
  ];
  return lines.map((line) => JSON.parse(line));
}

function* speed(settings) {
  const folder = dataFolder('speed');
  for (const job of folder ? readSchemas(folder) : []) {
    const documents = documentsOf(job, SPEED_DOCUMENTS, settings);
    yield {
      name: `speed, ${job.name}`,
      schema: job.schema,
      options: { assertFormats: false },
      documents,
      backEnds: BOTH,
    };
  }
}

async function* schemastore(settings) {
  const folder = dataFolder('schemastore');
  const random = seededRandom(settings.seed, 'schemastore');
  let turn = settings.seed;
  for await (const job of folder ? readSchemaStore(folder) : []) {
    // A smaller scale has to leave out schemas, since each has only one file.
    if (random() >= settings.scale) continue;
    const { name, schema, schemas, baseUri } = job;
    const documents = documentsOf(job, SCHEMASTORE_FILES, settings);
    // These schemas are many and large, so the back ends take turns.
    yield {
      name: `SchemaStore, ${name}`,
      schema,
      options: { schemas, baseUri },
      documents,
      backEnds: [BOTH[turn++ % 2]],
    };
  }
}

const SUITE_DIALECTS = { 'draft2019-09': 'draft2019', 'draft2020-12': 'draft2020' };
const SUITE_CALLS = callsOf({
  warnings: [undefined],
  check: [undefined],
  is: [undefined],
  validate: [undefined],
  annotate: [undefined],
  output: ['verbose'],
  normalize: [{ defaults: true, coerce: true, removeAdditional: true }],
});

/** Each `[path, value]` of the JSON files under a folder. */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.json'))
    .sort()
    .map((path) => [path.replaceAll(sep, '/'), JSON.parse(readFileSync(join(folder, path), 'utf8'))]);

/** Every case of the official suite, in every draft. The back ends take turns. */
export function* official({ seed }) {
  let turn = seed;
  for (const folder of ['official-suite', 'official-suite-more'].map(dataFolder).filter(Boolean)) {
    const remotes = new Map(filesIn(join(folder, 'remotes')));
    const retrieve = (uri) => remotes.get(uri.replace('http://localhost:1234/', ''));
    for (const [path, groups] of filesIn(join(folder, 'tests'))) {
      const [draft] = path.split('/');
      const options = { defaultDialect: SUITE_DIALECTS[draft] ?? draft, retrieve };
      if (path.includes('/format/')) options.assertFormats = true;
      if (path.endsWith('optional/content.json')) options.assertContent = true;
      for (const { schema, tests } of groups) {
        const documents = tests.map(({ data }) => data);
        const backEnds = [BOTH[turn++ % 2]];
        yield { name: `official, ${path}`, schema, options, documents, calls: SUITE_CALLS, backEnds };
      }
    }
  }
}

export const SOURCES = { random, speed, schemastore };
