import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { readSchemaStore } from '../bench/lib/schemastore.mjs';
import { root } from '../scripts/workspace.mjs';
import { dataFolder } from './data.mjs';

const { compile, generateModule } = createRequire(import.meta.url)(join(root, 'dist/index.cjs'));
const suite = dataFolder('official-suite');
const store = dataFolder('schemastore');
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

const retrieve = (uri) => readJson(suite, 'remotes', uri.replace('http://localhost:1234/', ''));
const groupsIn = (folder) =>
  readdirSync(join(suite, 'tests', folder))
    .filter((name) => name.endsWith('.json'))
    .flatMap((name) => readJson(suite, 'tests', folder, name));

/** Checks that a standalone module has the results of its validator, and gives how many documents are invalid. */
function expectSameResults(validator, documents, name) {
  const module = {};
  const { code } = generateModule(validator, { format: 'cjs', errors: true, standalone: true });
  new Function('exports', code)(module);
  for (const document of documents)
    for (const options of [undefined, { firstError: true }])
      expect(module.validate(document, options), name).toEqual(validator.validate(document, options));
  return documents.filter((document) => !validator.is(document)).length;
}

const RUNNER = `
import { readFileSync } from 'node:fs';
const wrong = [];
for (const { file, description, tests } of JSON.parse(readFileSync('groups.json', 'utf8'))) {
  const { is } = await import('./' + file);
  for (const { data, valid } of tests) if (is(data) !== valid) wrong.push(description);
}
console.log(JSON.stringify(wrong));`;

describe.skipIf(!suite)('emitted modules, with no engine in reach and no eval', () => {
  const folder = mkdtempSync(join(tmpdir(), 'polyschema-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ])('pass every required official case as %s', (format, extension) => {
    const groups = readdirSync(join(suite, 'tests')).flatMap((draft) =>
      groupsIn(draft).map(({ schema, description, tests }, index) => {
        const file = `${draft}-${index}.${extension}`;
        const validator = compile(schema, { defaultDialect: draft.replace(/-\d+$/, ''), retrieve });
        writeFileSync(join(folder, file), generateModule(validator, { format }).code);
        return { file, description: `${draft}: ${description}`, tests };
      }),
    );
    writeFileSync(join(folder, 'groups.json'), JSON.stringify(groups));
    writeFileSync(join(folder, 'run.mjs'), RUNNER);
    const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', 'run.mjs'], {
      cwd: folder,
    });
    expect(JSON.parse(output)).toEqual([]);
    expect(groups.flatMap(({ tests }) => tests)).toHaveLength(4942);
  });
});

describe.skipIf(!suite)('on the official suite', { tags: 'slow' }, () => {
  test('the errors of a standalone module equal the live ones', () => {
    let invalid = 0;
    for (const draft of readdirSync(join(suite, 'tests'))) {
      const options = { defaultDialect: draft.replace(/-\d+$/, ''), retrieve };
      for (const [folder, more] of [
        [draft, {}],
        [join(draft, 'optional', 'format'), { assertFormats: true }],
      ])
        for (const { schema, description, tests } of groupsIn(folder))
          invalid += expectSameResults(
            compile(schema, { ...options, ...more }),
            tests.map(({ data }) => data),
            description,
          );
    }
    expect(invalid).toBeGreaterThan(3000);
  });
});

/** A document in which every few values are of another type, misspelt, or without their first member. */
function spoilt(line, every) {
  let count = 0;
  return JSON.parse(line, (key, value) => {
    if (key === '' || ++count % every !== 0) return value;
    if (typeof value === 'string') return every % 2 === 0 ? `${value}x` : 3;
    return value?.constructor === Object ? { ...Object.fromEntries(Object.entries(value).slice(1)), nmae: 1 } : 'text';
  });
}

describe.skipIf(!store)("on SchemaStore's files", { tags: 'slow' }, () => {
  test('the errors of a standalone module equal the live ones', async () => {
    let invalid = 0;
    for await (const { name, schema, schemas, baseUri, lines, rejected } of readSchemaStore(store)) {
      const documents = [...lines, ...rejected].flatMap((line) => [JSON.parse(line), spoilt(line, 5), spoilt(line, 6)]);
      invalid += expectSameResults(compile(schema, { baseUri, retrieve: (uri) => schemas[uri] }), documents, name);
    }
    expect(invalid).toBeGreaterThan(1000);
  }, 600_000);
});
