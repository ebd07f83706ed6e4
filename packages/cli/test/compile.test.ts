import { execFileSync, spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { root } from '../../../scripts/workspace.mjs';
import { inFolder, run, textOf } from './run';

const address = { type: 'object', required: ['street'], properties: { street: { pattern: '^Rue [A-Z]' } } };
const SCHEMAS = {
  'schemas/common.json': { definitions: { address } },
  'schemas/user.schema.json': {
    type: 'object',
    properties: { age: { type: 'integer', default: 1 }, home: { $ref: 'common.json#/definitions/address' } },
  },
  'schemas/v1/order.yaml': 'properties:\n  to: { $ref: "../common.json#/definitions/address" }\n',
};
const COMPILE = 'compile schemas --out-dir out --errors --standalone';
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => /\.[cm][jt]s$/.test(name))
    .sort();
const load = (file) => createRequire(import.meta.url)(resolve(file));

describe('compile --out-dir', () => {
  test('writes a module for each schema, which runs with no engine and no eval', async () => {
    inFolder(SCHEMAS);
    expect(await run(`${COMPILE} --normalize`)).toMatchObject({ status: 0, stderr: '' });
    expect(filesIn('out').filter((name) => name.endsWith('js'))).toEqual([
      '_shared.mjs',
      'common.mjs',
      'user.mjs',
      join('v1', 'order.mjs'),
    ]);
    const program = `import { validate } from './out/v1/order.mjs'; import { normalize } from './out/user.mjs';
      console.log(JSON.stringify([validate({ to: {} }).errors[0], normalize({}).value]));`;
    const flags = ['--disallow-code-generation-from-strings', '--input-type=module'];
    expect(JSON.parse(execFileSync(process.execPath, flags, { input: program }))).toMatchObject([
      {
        message: 'must have the property "street"',
        absoluteKeywordLocation: 'common.json#/definitions/address/required',
      },
      { age: 1 },
    ]);
  });

  test.each(['', ' --errors', ' --errors --standalone'])(
    'writes what the schemas share once, with%s',
    async (flags) => {
      inFolder(SCHEMAS);
      await run(`compile schemas/user.schema.json schemas/v1 --out-dir out${flags}`);
      const holders = (text) => filesIn('out').filter((name) => textOf(join('out', name)).includes(text));
      expect([holders('^Rue'), holders('interface Address')]).toEqual([['_shared.mjs'], ['_shared.d.mts']]);
    },
  );

  test('writes each component of an OpenAPI document, under a name that is safe for a file', async () => {
    const named = { type: 'object', properties: { id: { type: 'integer', readOnly: true } }, required: ['id'] };
    const schemas = { Pet: named, pet: { type: 'string' }, '../up': { type: 'null' }, _shared: { type: 'boolean' } };
    inFolder({ 'api.json': { openapi: '3.1.0', info: { title: '', version: '' }, components: { schemas } } });
    expect(await run('compile api.json --out-dir out --format cjs --mode write')).toMatchObject({ status: 0 });
    const verdicts = { 'Pet.cjs': {}, 'pet-2.cjs': 'a', '__up.cjs': null, '_shared-2.cjs': true };
    for (const [file, data] of Object.entries(verdicts))
      expect([load(`out/${file}`).is(data), load(`out/${file}`).is(1)]).toEqual([true, false]);
  });

  test('finds the other schemas by their identifiers, and a plug-in from each folder', async () => {
    inFolder({
      'schemas/a.json': { $ref: 'https://example.com/even' },
      'schemas/deep/b.json': { $id: 'https://example.com/even', even: true },
      'even.cjs': "module.exports = { keywords: [{ name: 'even', validate: (_, number) => number % 2 === 0 }] };",
    });
    expect(await run(`${COMPILE} --format cjs --plugin ./even.cjs`)).toMatchObject({ status: 0, stderr: '' });
    for (const file of ['out/a.cjs', 'out/deep/b.cjs'])
      expect([load(file).is(2), load(file).validate(3).valid]).toEqual([true, false]);
  });

  test('removes the modules of a schema that is gone, and nothing else', async () => {
    inFolder({ ...SCHEMAS, 'out/mine.mjs': 'export {};' });
    await run('compile schemas/common.json -o out/single.mjs');
    await run('compile schemas/common.json --out-dir out/other');
    await run(COMPILE);
    rmSync('schemas/user.schema.json');
    const before = filesIn('out');
    expect((await run(COMPILE)).stdout).toContain(`Removed ${join('out', 'user.mjs')}`);
    expect(before.filter((name) => !existsSync(join('out', name)))).toEqual(['user.d.mts', 'user.mjs']);
  });

  test.each([
    ['a file of the user is in the way', { 'out/user.mjs': 'mine' }, 'is in the way'],
    ['one schema is broken', { 'schemas/z.json': { $ref: 'nowhere.json' } }, 'nowhere.json'],
  ])('writes nothing if %s', async (_, files, reason) => {
    inFolder({ ...SCHEMAS, ...files });
    const { status, stderr } = await run(COMPILE);
    expect([status, existsSync('out/common.mjs')]).toEqual([2, false]);
    expect(stderr).toContain(reason);
  });
});

test('an --out-dir writes nothing into that of another command inside it', async () => {
  inFolder({ 'inner/user.json': {}, 'outer/api/user.json': {}, 'outer/top.json': {} });
  await run('compile inner --out-dir out/api --errors');
  expect(await run('compile outer --out-dir out')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('another command'),
  });
  expect(textOf('out/api/user.mjs')).toContain('validate');
});

test('a schema in a folder does not take the name of the shared file', async () => {
  inFolder({ 'schemas/a.json': {}, 'schemas/sub/_shared.json': {}, 'schemas/sub/b.json': {} });
  await run(COMPILE);
  rmSync('schemas/sub/b.json');
  await run(COMPILE);
  expect(filesIn('out/sub')).toEqual(['_shared-2.d.mts', '_shared-2.mjs']);
});

test('-o replaces the declarations of an earlier release, but none that a person wrote', async () => {
  const earlier = 'export interface Compiled {}\nexport declare function create(...extensions: object[]): Compiled;\n';
  inFolder({ 'a.json': {}, 'old.d.ts': earlier, 'mine.d.ts': 'export type Mine = 1;' });
  expect((await run('compile a.json -o old.js')).status).toBe(0);
  expect(await run('compile a.json -o mine.js')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('mine.d.ts is in the way'),
  });
  expect([textOf('mine.d.ts'), existsSync('mine.js')]).toEqual(['export type Mine = 1;', false]);
});

describe('compile --check', () => {
  test('passes in a copy of the project at another place, also with other line breaks', async () => {
    inFolder(SCHEMAS);
    await run(COMPILE);
    for (const folder of ['schemas', 'out']) cpSync(folder, join('else where', folder), { recursive: true });
    process.chdir('else where');
    writeFileSync('out/user.mjs', textOf('out/user.mjs').replaceAll('\n', '\r\n'));
    expect(await run(`${COMPILE} --check`)).toMatchObject({ status: 0, stdout: 'All 8 files are up to date\n' });
  });

  test('names what is stale, missing or left over, and writes nothing', async () => {
    inFolder(SCHEMAS);
    await run(COMPILE);
    rmSync('schemas/v1/order.yaml');
    writeFileSync('schemas/new.json', '{}');
    writeFileSync('schemas/user.schema.json', '{"type":"string"}');
    const before = filesIn('out').map((name) => textOf(join('out', name)));
    const { status, stdout } = await run(`${COMPILE} --check`);
    expect(status).toBe(1);
    for (const line of ['user.mjs is stale', 'new.mjs is missing', 'order.mjs has no schema any more'])
      expect(stdout).toContain(line);
    expect(filesIn('out').map((name) => textOf(join('out', name)))).toEqual(before);
  });

  test('works for one file', async () => {
    inFolder(SCHEMAS);
    const single = 'compile schemas/user.schema.json -o user.mjs --standalone --errors';
    expect((await run(`${single} --check`)).status).toBe(1);
    await run(single);
    expect((await run(`${single} --check`)).status).toBe(0);
  });
});

test("an address that a schema spells is the user's text, and stays", async () => {
  const folder = inFolder();
  const text = `file://${folder}/a.json`;
  writeFileSync('a.json', JSON.stringify({ const: text }));
  await run('compile a.json -o a.cjs --standalone');
  expect(load('a.cjs').is(text)).toBe(true);
});

test('the type of a number is number, unless exact numbers are asked for', async () => {
  inFolder({ 'count.json': { type: 'integer' } });
  await run('compile count.json -o plain.mjs');
  await run('compile count.json -o exact.cjs --exact-numbers --standalone --name Big');
  expect(textOf('plain.d.mts')).toContain('export type Count = number;');
  expect(textOf('exact.d.cts')).toContain('export type Big = number | WideNumber;');
  expect(load('exact.cjs').is(1n)).toBe(true);
});

test('the command says why a module does not stand alone', async () => {
  inFolder({
    'a.json': { known: true },
    'known.mjs': "export default { name: 'known', async: true, validate: async () => true };",
  });
  const { status, stderr } = await run('compile a.json -o a.mjs --standalone --normalize --plugin ./known.mjs');
  expect([status, stderr]).toEqual([0, expect.stringContaining('the schema has an asynchronous keyword')]);
});

test.each([
  ['compile a.json -o a.mjs --out-dir out', 'not both'],
  ['compile a.json --check', '--check needs -o or --out-dir'],
  ['compile a.json -o a.mjs --check --watch', 'not both'],
  ['compile a.json a.json -o a.mjs', 'Expected one SCHEMA'],
  ['compile --out-dir out', 'SCHEMA is missing'],
])('%s is refused', async (command, reason) => {
  inFolder({ 'a.json': {} });
  expect(await run(command)).toMatchObject({ status: 2, stderr: expect.stringContaining(reason) });
});

test('--watch follows changes, new files and mended mistakes', { tags: 'slow' }, async () => {
  inFolder({ 'schemas/a.json': { $ref: '../parts/b.json' }, 'parts/b.json': { const: 'first' } });
  const child = spawn(process.execPath, [join(root, 'dist/bin.js'), ...`${COMPILE} --watch`.split(' ')]);
  onTestFinished(() => void child.kill());
  let said = '';
  child.stderr.on('data', (text) => {
    said += text;
  });
  const until = (
    text,
    read = () =>
      filesIn('out')
        .map((name) => textOf(join('out', name)))
        .join(),
  ) => vi.waitFor(() => expect(read()).toContain(text), { timeout: 60_000 });
  await until('first');
  writeFileSync('parts/b.json', '{"$ref":"later.json"}');
  await until('later.json', () => said);
  writeFileSync('parts/later.json', '{"const":"second"}');
  await until('second');
  writeFileSync('schemas/c.json', '{"const":"third"}');
  await until('third');
});
