import { join } from 'node:path';
import { compile } from 'polyschema';
import { breakOneLeaf, seededRandom } from '../lib/documents.mjs';
import { atLeast, count, percent } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { findSchemaStore, namesInSchemaStore, readLines, readSchemaAt, readStoredSchema } from '../lib/schemastore.mjs';

import { sum } from '../lib/statistics.mjs';

const TIMEOUT_SECONDS = 900;
const GROUPS = { JSON: (file) => file.endsWith('.json'), 'YAML and TOML': (file) => !file.endsWith('.json') };

/** Each gives declarations that export the type `Root`. */
const WRITERS = {
  async Polyschema({ schema, baseUri }, store) {
    const { toTypes } = await import('polyschema/tools');
    return toTypes(schema, { name: 'Root', baseUri, retrieve: (uri) => readSchemaAt(store, uri) });
  },
  async 'json-schema-to-typescript'({ schema }, store) {
    const { compile: write } = await import('json-schema-to-typescript');
    // It names the root after its title. It reads the other documents from the same folder, and never from the network.
    const stored = { order: 1, canRead: true, read: ({ url }) => readSchemaAt(store, url) };
    const $refOptions = { resolve: { file: false, http: false, stored } };
    return write({ ...schema, title: 'Root' }, 'Root', { format: false, $refOptions });
  },
};

/** The accepted files of a schema, each with a copy that has one wrongly typed leaf if the validator refuses that. */
async function casesOf(store, { name, schema, schemas, baseUri }, seed) {
  const { is } = compile(schema, { schemas, baseUri, assertFormats: false, onWarning: false });
  const random = seededRandom(seed, name);
  const cases = [];
  for (const [group, isWanted] of Object.entries(GROUPS)) {
    for (const line of await readLines(join(store, 'test', name), isWanted)) {
      const broken = is(JSON.parse(line)) ? breakOneLeaf(line, random) : undefined;
      cases.push({ group, line, broken: broken && !is(JSON.parse(broken.line)) ? broken : undefined });
    }
  }
  return cases;
}

async function judge(library, store, job, cases) {
  const { judgeTypes } = await import('../lib/tsc.mjs');
  const values = cases.flatMap(({ line, broken }) => [line, broken?.line ?? line]);
  try {
    const { errors, verdicts } = judgeTypes(await WRITERS[library](job, store), 'Root', values);
    return errors.length > 0 ? { failure: errors[0] } : { verdicts };
  } catch (error) {
    return { failure: String(error) };
  }
}

const share = (part, all) => (all > 0 ? part / all : undefined);

/** A type that refuses a file would refuse its copy for no merit, so only the copies of assignable files count. */
function tally(outcomes) {
  const fitting = outcomes.filter(({ fits }) => fits);
  const copies = fitting.filter(({ isRefused }) => isRefused !== undefined);
  const refusedOf = (some) => share(some.filter(({ isRefused }) => isRefused).length, some.length);
  const names = [...new Set(copies.map(({ name }) => name))];
  const bySchema = names.map((name) => refusedOf(copies.filter((copy) => copy.name === name)));
  return {
    files: outcomes.length,
    assignable: share(fitting.length, outcomes.length),
    copies: copies.length,
    refused: refusedOf(copies),
    meanRefused: share(sum(bySchema), names.length),
  };
}

export async function measure({ library, store, names, seed }) {
  const [outcomes, misses] = [[], []];
  const miss = (name, text) => misses.push(`${name}: ${text.split('\n').at(-1).trim().slice(0, 200)}`);
  let compiled = 0;
  for (const name of names) {
    const job = readStoredSchema(store, name);
    const cases = await casesOf(store, job, seed);
    const { failure, verdicts = [] } = await judge(library, store, job, cases);
    if (failure) miss(name, `does not compile: ${failure.split('\n')[0]}`);
    else compiled++;
    for (const [index, { group, broken }] of cases.entries()) {
      const [original, copy] = verdicts.slice(2 * index, 2 * index + 2);
      const isRefused = broken && copy?.verdict === 'refused';
      outcomes.push({ name, group, fits: original?.verdict === 'fits', isRefused });
      if (original?.message) miss(name, original.message);
      if (original && isRefused === false) miss(name, `a wrong type at ${broken.leaf} is not refused`);
    }
  }
  const groups = Object.keys(GROUPS).map((name) => [name, tally(outcomes.filter(({ group }) => group === name))]);
  return { compile: compiled / names.length, groups: Object.fromEntries(groups), misses };
}

export function run(context) {
  const store = findSchemaStore(context.data);
  const names = store ? namesInSchemaStore(store).filter((name) => context.only?.includes(name) ?? true) : [];
  const measured = (names.length > 0 ? Object.keys(WRITERS) : []).map((library) => ({
    library,
    groups: {},
    ...isolate(context, { library, store, names, seed: context.seed }, TIMEOUT_SECONDS),
  }));
  const [ours] = measured;
  const json = ours?.groups.JSON ?? {};
  return {
    title: 'Types from schemas',
    caption: `The share of ${count(names.length)} schemas of SchemaStore whose types compile, of their accepted files that are assignable, and of the copies with one wrongly typed leaf that are refused.`,
    table: {
      head: ['Library', 'Compile', 'Syntax', 'Files', 'Assignable', 'Copies', 'Refused', 'Mean of the schemas'],
      body: measured.flatMap(({ library, compile: compiling, groups }) =>
        Object.entries(groups).map(([group, { files, assignable, copies, refused, meanRefused }]) => [
          library,
          percent(compiling),
          group,
          count(files),
          percent(assignable),
          count(copies),
          percent(refused),
          percent(meanRefused),
        ]),
      ),
    },
    notes: [
      ...(store ? [] : ['There is no folder "schemastore" in or beside the data folder.']),
      ...measured.filter(({ failure }) => failure).map(({ library, failure }) => `Failed: ${library}: ${failure}`),
    ],
    details: context.explain && ours?.misses?.length > 0 ? ['Our misses:', ...ours.misses] : undefined,
    targets: [
      atLeast('Types that compile', 1, ours?.compile, percent),
      atLeast('Accepted JSON files that are assignable', 0.99, json.assignable, percent),
      atLeast('JSON files with a wrongly typed leaf that are refused', 0.9, json.refused, percent),
    ],
    data: measured.map(({ misses: _, ...figures }) => figures),
  };
}
