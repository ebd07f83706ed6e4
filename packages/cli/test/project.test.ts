import { cpSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readDocuments } from '@polyschema/node';
import { compile } from 'polyschema';
import { describe, expect, it } from 'vitest';
import { root } from '../../../scripts/workspace.mjs';
import { dataFolder } from '../../../tests/data.mjs';
import { inFolder, reportOf, run, serve, textOf } from './run';

const CONFIG = 'polyschema.config.json';
const needs = (name) => ({ required: [name] });
const verdictsOf = ({ files }) => Object.fromEntries(files.map(({ file, valid }) => [file, valid]));

describe('a configuration', () => {
  const project = (config, more) =>
    inFolder({
      [CONFIG]: { schemas: { 'schemas/job.json': ['jobs/**/*.yaml', '!jobs/old'] }, ...config },
      'schemas/job.json': needs('name'),
      'jobs/a.yaml': 'name: a',
      'jobs/b.yaml': 'nome: b',
      'jobs/old/c.yaml': '[',
      'jobs/built/d.yaml': '[',
      '.gitignore': 'built',
      'package.json': {},
      ...more,
    });

  it('has the whole project checked with no arguments, from any of its folders', async () => {
    project();
    const { status, stdout } = await run('validate', { stdin: '[' });
    expect([status, stdout.split('\n').at(-2)]).toEqual([
      1,
      '1 of 2 documents is invalid (1 error); 2 files without a schema were skipped',
    ]);
    process.chdir('jobs');
    expect(verdictsOf(await reportOf('validate'))).toEqual({ 'a.yaml': true, 'b.yaml': false });
  });

  it('gives named files their schemas, and yields to --schema and --no-config', async () => {
    project();
    expect((await run('validate jobs/a.yaml')).status).toBe(0);
    expect(await run('validate package.json')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--skip-unknown'),
    });
    expect(await reportOf('validate package.json jobs/old/c.yaml jobs/a.yaml --skip-unknown')).toMatchObject({
      valid: true,
      skipped: [{ file: 'package.json' }, { file: 'jobs/old/c.yaml' }],
    });
    expect((await run('validate -s schemas/job.json', { stdin: 'name: x' })).stdout).toBe('<stdin> is valid\n');
    expect((await run('validate --no-config', { stdin: '{}' })).stderr).toContain(
      '<stdin>: error: The document names no schema',
    );
  });

  it('holds flags, with paths from its own folder, which the command line overrides', async () => {
    inFolder({
      'ci/polyschema.config.yaml': `version: 1
schemas: { "https://example.invalid/s": ../data }
map: { "https://example.invalid/": lib }
exclude: ../data/old.yaml
plugin: ./even.cjs
yaml-version: 1.1
strict: true
format: json`,
      'ci/even.cjs': "module.exports = { name: 'even', validate: (_, n) => n % 2 === 0 };",
      'ci/lib/s.json': { properties: { on: { const: true }, n: { even: true } } },
      'data/a.yaml': 'on: yes\nn: 1\nn: 2',
      'data/old.yaml': 'n: 1',
    });
    const args = 'validate -c ci/polyschema.config.yaml';
    expect(JSON.parse((await run(args)).stdout)).toMatchObject({
      valid: false,
      errors: [],
      files: [{ file: 'data/a.yaml' }],
    });
    expect(await run(`${args} --no-strict -f text`)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('data/a.yaml is valid (1 warning)'),
    });
    expect((await run('describe -c ci/polyschema.config.yaml https://example.invalid/s')).stdout).toContain(
      'even true',
    );
  });

  it('applies every schema that is listed for a file, and warns of a pattern without files', async () => {
    project(
      { schemas: { 'schemas/job.json': 'jobs/a.yaml', 'owned.json': ['jobs/a.*', 'jbos/*'] } },
      { 'owned.json': needs('owner') },
    );
    expect(await reportOf('validate')).toMatchObject({
      summary: { documents: 1, invalid: 1 },
      errors: [{ expected: 'owner' }],
      warnings: [{ code: 'unmatched-pattern', file: CONFIG }],
    });
  });

  it('checks its "files" against the schemas that they name', async () => {
    project(
      { files: ['own'] },
      { 'own/a.yaml': '# $schema: ../schemas/job.json\nx: 1', 'jobs/b.yaml': '# $schema=none\n{{ x' },
    );
    const report = await reportOf('validate');
    expect(verdictsOf(report)).toEqual({ 'jobs/a.yaml': true, 'own/a.yaml': false });
    expect(report.skipped).toContainEqual({ file: 'jobs/b.yaml', reason: 'opted-out' });
  });

  it('takes no text after U+2028 for a comment that opts out', async () => {
    project({}, { 'jobs/b.yaml': 'a: "\u2028# $schema=none\u2028"\n{{ x' });
    expect((await reportOf('validate')).errors).toMatchObject([{ file: 'jobs/b.yaml', code: 'syntax-error' }]);
  });

  it('fails each file whose schema cannot be loaded', async () => {
    project({ schemas: { 'gone.json': 'jobs/*.yaml' }, 'skip-unknown': true });
    expect((await reportOf('validate')).errors).toMatchObject([{ file: 'jobs/a.yaml' }, { file: 'jobs/b.yaml' }]);
  });

  it.each([
    [{ shemas: {} }, /:2:3: error: \/shemas .*did you mean "schemas"/],
    [{ version: 2, other: 1 }, /has version 2/],
    [{ schemas: { 's.json': { where: {} } } }, /must have the property "files"/],
    [{ hedaer: 'a=Key: hunter2', header: 5 }, /^(?!.*hunter2)/s],
    ['{"schemas": {"s": "a", "s": "b"}}', /"s" is repeated/],
    ['{"schemas": ', /the text ends/],
    ['', /empty/],
  ])('is refused if it is %j', async (config, message) => {
    inFolder({ [CONFIG]: config });
    expect(await run('validate')).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
  });

  it('is read as editors save it', async () => {
    const text = '\ufeff// Ours\r\n{"version": "1", "schemas": {"s.json": "a.json",},}';
    inFolder({ 'polyschema.config.JSON': Buffer.from(text, 'utf16le'), 's.json': false, 'a.json': {} });
    expect((await run('validate')).status).toBe(1);
  });

  it('has a schema that can be printed', async () => {
    const { is } = compile(JSON.parse((await run('config-schema')).stdout), { checkSchemas: true });
    expect(
      [{ version: 1, 'allow-host': ['a'], schemas: { a: ['b'] } }, { strict: 'yes' }].map((each) => is(each)),
    ).toEqual([true, false]);
  });
});

describe('members of a document', () => {
  const manifests = {
    'k8s/all.yaml':
      'apiVersion: apps/v1\nkind: Deployment\n---\napiVersion: v1\nkind: Service\nports: []\n---\napiVersion: v1\nkind: ../../x',
    'schemas/deployment-apps-v1.json': needs('replicas'),
    'schemas/service-v1.json': needs('ports'),
  };
  const where = (conditions) => ({ files: 'k8s', where: conditions });

  it.each([
    [
      '',
      {
        'schemas/deployment-apps-v1.json': where({ kind: 'Deployment', '/apiVersion': ['apps/v1', 'apps/v2'] }),
        'schemas/service-v1.json': where({ kind: 'Service' }),
      },
    ],
    ['', { 'schemas/{{kind|slug}}-{{apiVersion|slug}}.json': 'k8s' }],
    [' k8s -s schemas/{{kind|slug}}-{{apiVersion|slug}}.json', {}],
  ])('pick its schema (%#)', async (args, schemas) => {
    inFolder({ ...manifests, [CONFIG]: { schemas } });
    const { errors } = await reportOf(`validate${args}`);
    expect(errors).toMatchObject([
      { line: 1, expected: 'replicas' },
      { line: 8, code: 'no-schema' },
    ]);
    expect((await run(`validate${args} --skip-unknown`)).stdout).toMatch(
      /1 of 2 documents is invalid.*1 document without a schema \w+ skipped/,
    );
  });

  it('may lead to a schema that is absent, which is not the same as a broken one', async () => {
    inFolder({ 'a.yaml': 'kind: A', 'b.yaml': 'kind: B', 'B.json': '{', 'all.json': { definitions: { B: false } } });
    const statusOf = async (args) => (await run(`validate --skip-unknown -s ${args}`)).status;
    const all = [
      '{{kind}}.json a.yaml',
      '{{kind}}.json b.yaml',
      'all.json#/definitions/{{kind}} a.yaml',
      'all.json#/definitions/{{kind}} b.yaml',
    ];
    expect(await Promise.all(all.map(statusOf))).toEqual([0, 2, 0, 1]);
  });
});

describe('a catalog', () => {
  const entry = (name, ...fileMatch) => ({ name, url: `${name}.json`, fileMatch });
  const files = {
    'lib/catalog.json': {
      schemas: [
        entry('flow', '.github/flows/*.yml', '!skip.yml'),
        entry('lint', '.lintrc', 'both.*'),
        entry('other', 'both.yml'),
        entry('lint', '.lint*'),
        { url: 'x' },
      ],
    },
    'lib/flow.json': needs('on'),
    'lib/lint.json': needs('rules'),
    'p/.github/flows/a.yml': 'on: push',
    'p/.github/flows/skip.yml': '[',
    'p/.lintrc': 'x: 1',
  };

  it('picks by name, and counts the files that it has nothing for', async () => {
    inFolder(files);
    const report = await reportOf('validate --catalog lib/catalog.json p --skip-unknown');
    expect(verdictsOf(report)).toEqual({ 'p/.github/flows/a.yml': true, 'p/.lintrc': false });
    expect(report.skipped).toEqual([{ file: 'p/.github/flows/skip.yml', reason: 'no-schema' }]);
    expect(verdictsOf(await reportOf('validate --catalog lib/catalog.json'))).toEqual(verdictsOf(report));
    expect((await run('validate --catalog lib/catalog.json p --skip-unknown -f junit')).stdout).toContain('<skipped');
  });

  it("reports several matches, and yields to a file's own schema if that can be had", async () => {
    inFolder({
      ...files,
      'both.yml': 'on: 1',
      'a/both.yml': '# $schema: ../lib/flow.json\non: 1',
      'both.json': { $schema: 'gone.json', rules: 1 },
    });
    expect(await reportOf('validate --catalog lib/catalog.json both.yml a both.json --skip-unknown')).toMatchObject({
      errors: [{ file: 'both.yml', code: 'ambiguous-schema', message: expect.stringMatching(/"lint".*"other"/) }],
      warnings: [{ file: 'both.json', code: 'schema-replaced' }],
      summary: { documents: 2, invalid: 0 },
    });
  });

  it('may come from a server, but cannot name a local file then', async () => {
    const local = { schemas: [{ url: `file://${inFolder(files)}/lib/flow.json`, fileMatch: ['*'] }] };
    const { url } = await serve({
      '/catalog': files['lib/catalog.json'],
      '/flow.json': needs('x'),
      '/local': local,
      '/none': {},
    });
    const validate = (path) => run(`validate --catalog ${url}/${path} p/.github/flows/a.yml`);
    expect((await validate('catalog')).status).toBe(1);
    expect((await validate('local')).stderr).toContain('names a local file');
    expect((await validate('none')).stderr).toContain('no catalog');
  });

  it('has each schema compiled once, under whatever address', async () => {
    inFolder({
      'catalog.json': { schemas: [{ url: 'https://a.invalid/s.json', fileMatch: ['*.yml'] }] },
      'lib/s.json': { $id: 'https://a.invalid/s.json', counted: true },
      'count.cjs': "module.exports = { name: 'counted', plan() { process.emit('planned'); return []; } };",
      'd/a.yml': '{}',
      'd/b.yml': '{}',
      'd/c.json': { $schema: 'https://b.invalid/s.json' },
    });
    const plansFor = async (operand) => {
      let count = 0;
      process.on('planned', () => count++);
      const { status } = await run(
        `validate --catalog catalog.json --map https://a.invalid/=lib --map https://b.invalid/=lib --plugin count.cjs ${operand}`,
      );
      process.removeAllListeners('planned');
      return [status, count];
    };
    const [, once] = await plansFor('d/a.yml');
    expect([once > 0, await plansFor('d')]).toEqual([true, [0, once]]);
  });
});

const store = dataFolder('schemastore');

it.skipIf(!store)("checks real files by SchemaStore's catalog in one call, offline", async () => {
  inFolder();
  for (const name of readdirSync(join(store, 'test'))) cpSync(join(store, 'test', name), name, { recursive: true });
  const prefixes = [
    'www.schemastore.org',
    'json.schemastore.org',
    'raw.githubusercontent.com/SchemaStore/schemastore/master/src/schemas/json',
  ];
  const maps = prefixes.map((prefix) => `--map https://${prefix}/=${store}/schemas`).join(' ');
  const { summary, errors, skipped } = await reportOf(`validate --catalog ${store}/catalog.json ${maps} --offline`);
  expect([summary.documents, summary.failures, skipped.length]).toEqual([120, 0, 924]);
  // The catalog has a later version for most of these, and another schema for pyproject/hatch.toml.
  // That of function.json counts on a keyword that its draft lacks.
  const folders = errors.map(({ file }) => /^[a-z]+/.exec(file)[0]);
  expect([...new Set(folders)]).toEqual(['aurora', 'function', 'pyproject', 'vtesttree']);
});

describe('the manual', () => {
  it('has configurations that are taken', async () => {
    const blocks = [
      ...textOf(join(root, 'docs/projects.md')).matchAll(/^```(json|yaml)\n((?:\{\n|schemas:).*?)^```/gms),
    ];
    expect(blocks).toHaveLength(2);
    for (const [, extension, text] of blocks) {
      inFolder({ [`polyschema.config.${extension}`]: text });
      expect((await reportOf('validate')).warnings[0].code).toBe('unmatched-pattern');
    }
  });

  it('has pre-commit hooks that pass a good file and stop a bad one', async () => {
    const [{ value: hooks }] = await readDocuments(join(root, '.pre-commit-hooks.yaml'));
    const statuses = [];
    for (const type of ['string', 'text']) {
      const config = { schemas: { 's.json': 'a.schema.json' } };
      inFolder({ [CONFIG]: config, 's.json': { const: { type: 'string' } }, 'a.schema.json': { type } });
      for (const { entry, pass_filenames: takesFiles = true } of hooks) {
        statuses.push((await run(entry.replace('polyschema ', '') + (takesFiles ? ' a.schema.json' : ''))).status);
      }
    }
    expect(statuses).toEqual([0, 0, 0, 1, 1, 1]);
  });
});
