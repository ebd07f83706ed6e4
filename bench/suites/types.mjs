import { join } from 'node:path';
import { compile } from 'polyschema';
import { breakOneLeaf, seededRandom } from '../lib/documents.mjs';
import { atLeast, count, percent } from '../lib/figures.mjs';
import { isolate } from '../lib/isolate.mjs';
import { findSchemaStore, namesInSchemaStore, readLines, readSchemaAt, readStoredSchema } from '../lib/schemastore.mjs';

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

export async function measure({ library, store, names, seed }) {
  const groups = Object.fromEntries(
    Object.keys(GROUPS).map((name) => [name, { files: 0, fit: 0, broken: 0, refused: 0 }]),
  );
  const result = { compiled: 0, groups, misses: [] };
  const miss = (name, text) => result.misses.push(`${name}: ${text.split('\n').at(-1).trim().slice(0, 200)}`);
  for (const name of names) {
    const job = readStoredSchema(store, name);
    const cases = await casesOf(store, job, seed);
    const { failure, verdicts } = await judge(library, store, job, cases);
    if (failure) miss(name, `does not compile: ${failure.split('\n')[0]}`);
    else result.compiled++;
    for (const [index, { group, broken }] of cases.entries()) {
      const [original, copy] = verdicts?.slice(2 * index, 2 * index + 2) ?? [];
      groups[group].files++;
      if (original?.message) miss(name, original.message);
      // A type that refuses the original would refuse the copy for no merit.
      if (original?.verdict !== 'fits') continue;
      groups[group].fit++;
      if (!broken) continue;
      groups[group].broken++;
      if (copy.verdict === 'refused') groups[group].refused++;
      else miss(name, `a wrong type at ${broken.leaf} is not refused`);
    }
  }
  return result;
}

const share = (part, all) => (all > 0 ? part / all : undefined);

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
      head: ['Library', 'Compile', 'Syntax', 'Files', 'Assignable', 'Copies', 'Refused'],
      body: measured.flatMap(({ library, compiled, groups }) =>
        Object.entries(groups).map(([group, { files, fit, broken, refused }]) => [
          library,
          percent(share(compiled, names.length)),
          group,
          count(files),
          percent(share(fit, files)),
          count(broken),
          percent(share(refused, broken)),
        ]),
      ),
    },
    notes: [
      ...(store ? [] : ['There is no folder "schemastore" in or beside the data folder.']),
      ...measured.filter(({ failure }) => failure).map(({ library, failure }) => `Failed: ${library}: ${failure}`),
    ],
    details: context.explain && ours?.misses?.length > 0 ? ['Our misses:', ...ours.misses] : undefined,
    targets: [
      atLeast('Types that compile', 1, ours?.compiled && ours.compiled / names.length, percent),
      atLeast('Accepted JSON files that are assignable', 0.99, share(json.fit, json.files), percent),
      atLeast('JSON files with a wrongly typed leaf that are refused', 0.9, share(json.refused, json.broken), percent),
    ],
    data: measured.map(({ misses: _, ...figures }) => figures),
  };
}
