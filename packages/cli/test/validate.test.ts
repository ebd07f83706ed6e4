import { Readable, Writable } from 'node:stream';
import { main } from '@polyschema/cli';
import { describe, expect, it } from 'vitest';
import { commands } from '../src/commands';
import { inFolder, reportOf, run, serve } from './run';

const SCHEMA = { required: ['n'], properties: { n: { type: 'integer' }, s: { maxLength: 1 } } };
const withSchema = (files) => inFolder({ 's.json': SCHEMA, ...files });
const statusOf = async (args, options) => (await run(args, options)).status;
const placesOf = ({ errors }) => errors.map(({ file, line, column }) => `${file}:${line}:${column}`);

describe('the command line', () => {
  it.each(Object.keys(commands))('has help with an example for %s', async (name) => {
    const { status, stdout } = await run([name, '--help']);
    expect(status).toBe(0);
    expect(stdout).toMatch(new RegExp(`Examples?:\n.*polyschema ${name}`));
    expect((await run('--help')).stdout).toContain(`\n  ${name} `);
  });

  it('has a version', async () => {
    expect(await run('--version')).toMatchObject({ status: 0, stdout: expect.stringMatching(/^\d+\.\d+\.\d+\n$/) });
  });

  it.each([
    ['valdate', 'did you mean validate?'],
    ['validate --shema s.json', 'did you mean --schema?'],
    ['validate --schema --quiet', '--schema needs a value'],
    ['validate -s a -s b', 'only once'],
    ['validate --format xml', 'text, json, junit'],
    ['validate --dialect 5', 'Known dialects: draft7'],
    ['validate --map schemas', 'URL=DIR'],
    ['validate --plugin ./none.mjs', 'Cannot load the plug-in ./none.mjs'],
  ])('refuses %s', async (args, message) => {
    expect(await run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('validate', () => {
  it('shows the place, the line, the message and the place in the schema', async () => {
    withSchema({ 'a.yaml': '# note\nn: "one"\n' });
    const { status, stdout } = await run('validate -s s.json a.yaml');
    expect(status).toBe(1);
    expect(stdout).toBe(`a.yaml:2:4: error: /n must be an integer, but is a string
   2 | n: "one"
     |    ^^^^^
     = schema: s.json:7:7 #/properties/n/type

a.yaml is invalid (1 error)
`);
  });

  it('takes folders, globs and standard input, and each file once', async () => {
    const skipped = { 'd/node_modules/x.json': {}, 'd/notes.txt': '' };
    withSchema({ 'd/a [1].TOML': 'n = 1.5', 'd/e/b.jsonl': '{"n":1}\n\n{"n":null}', 'c.json5': '{n:""}', ...skipped });
    const report = await reportOf('validate -s s.json d *.json* c.json5 -', { stdin: 'n: []' });
    expect(placesOf(report)).toEqual(['d/a [1].TOML:1:5', 'd/e/b.jsonl:3:6', 'c.json5:1:4', '<stdin>:1:4']);
    expect(report).toMatchObject({ version: 1, valid: false, summary: { documents: 5, invalid: 4 } });
  });

  it('goes on after what cannot be read, and then exits with 2', async () => {
    withSchema({ 'a.jsonl': '{\n{}\n{"n":1}' });
    const { status, stdout, stderr } = await run('validate -s s.json none.json *.yaml a.jsonl');
    expect(status).toBe(2);
    expect(stderr).toMatch(/none.json: error: There is no such file\n\*.yaml: error: No file matches\na.jsonl:1:2: /);
    expect(stdout).toMatch(/^a.jsonl:2:1: .*1 of 2 documents is invalid \(1 error\); 3 more could not be checked/s);
  });

  it('reports a document that is too deep for the engine, and goes on', async () => {
    inFolder({ 's.json': { items: { $ref: '#' } }, 'a.jsonl': `${'['.repeat(1500)}${']'.repeat(1500)}\n[]` });
    const report = await reportOf('validate -s s.json a.jsonl');
    expect(report).toMatchObject({ errors: [{ code: 'limit-exceeded', line: 1 }], summary: { documents: 1 } });
  });

  it("uses each document's own schema", async () => {
    withSchema({
      'd/a.json': { $schema: '../s.json', n: 1 },
      'd/b.yaml': '# yaml-language-server: $schema=../s.json\nn: x',
      'd/c.toml': '#:schema ../s.json\nn = "x"',
      'd/d.json': { $schema: 'https://json-schema.org/draft/2020-12/schema', type: 5 },
      'd/e.json': {},
    });
    const { files, errors } = await reportOf('validate d');
    expect(files.map(({ valid }) => valid)).toEqual([true, false, false, false, false]);
    expect(errors.map(({ instanceLocation, code }) => instanceLocation ?? code)).toEqual([
      '/n',
      '/n',
      '/type',
      'no-schema',
    ]);
  });

  it('has flags for the first error, for quiet and for linting', async () => {
    withSchema({ 'a.json': { n: 'x', s: 'xx' } });
    expect((await reportOf('validate -s s.json a.json')).errors).toHaveLength(2);
    expect((await reportOf('validate -s s.json a.json --first-error')).errors).toHaveLength(1);
    expect(await run('validate -qs s.json a.json')).toEqual({ status: 1, stdout: '', stderr: '' });
    expect(await run('validate --lint -s s.json a.json')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('2 errors'),
    });
  });

  it.each([
    [{ const: 1 }, 2, '--dialect 4', 0],
    [{ prefixItems: [false] }, [1], '--dialect 2020-12', 1],
    [{ type: 'string', nullable: true }, null, '--dialect openapi-3.0', 0],
    [{ const: 1 }, 2, '--dialect http://json-schema.org/draft-04/schema', 0],
    [{ format: 'date' }, 'x', '--no-formats', 0],
    [{ $schema: 'https://json-schema.org/draft/2020-12/schema', format: 'date' }, 'x', '--formats', 1],
    [{ contentEncoding: 'base64' }, '*', '--content', 1],
    [{ properties: { id: { readOnly: true } } }, { id: 1 }, '--mode write', 1],
    [{ $ref: '#/definitions/a', definitions: { a: {} }, type: 'null' }, 1, '--ref-siblings', 1],
    [{ prefixItems: [false] }, [1], '--dialect auto', 1],
    [{ even: true }, 1, '--plugin even.mjs', 1],
  ])('judges %j and %j otherwise with %s', async (schema, data, flags, status) => {
    inFolder({ 's.json': schema, 'even.mjs': "export default { name: 'even', validate: (_, n) => n % 2 === 0 };" });
    const stdin = JSON.stringify(data);
    expect(await statusOf('validate -s s.json', { stdin })).toBe(1 - status);
    expect(await statusOf(`validate -s s.json ${flags}`, { stdin })).toBe(status);
  });

  it('reads nullable loosely on request', async () => {
    inFolder({ 's.json': { enum: ['a'], nullable: true } });
    const args = 'validate -s s.json -d openapi-3.0';
    expect(await statusOf(args, { stdin: 'null' })).toBe(1);
    expect(await statusOf(`${args} --loose-nullable`, { stdin: 'null' })).toBe(0);
  });

  it('lets a discriminator select on request', async () => {
    const Cat = { allOf: [{ $ref: 'api.json#/components/schemas/Pet' }], required: ['lives'] };
    const schemas = { Pet: { discriminator: { propertyName: 'kind' } }, Cat: { $ref: 'cat.json' } };
    inFolder({ 'api.json': { openapi: '3.0.3', components: { schemas } }, 'cat.json': Cat });
    const args = 'validate -s api.json#/components/schemas/Pet';
    expect(await statusOf(args, { stdin: '{"kind":"Cat"}' })).toBe(0);
    expect(await statusOf(`${args} --discriminator select`, { stdin: '{"kind":"Cat"}' })).toBe(1);
    expect(await statusOf(`${args} --discriminator select`, { stdin: '{"kind":"Cat","lives":9}' })).toBe(0);
  });

  it('takes a schema out of an OpenAPI document', async () => {
    inFolder({ 'api.yaml': 'openapi: 3.0.3\ncomponents:\n  schemas:\n    Pet: {type: string, nullable: true}' });
    const { errors } = await reportOf('validate -s api.yaml#/components/schemas/Pet', { stdin: 'null\n1' });
    expect(errors).toMatchObject([{ line: 2, schema: { file: 'api.yaml', line: 4, column: 11 } }]);
  });

  it('finds references through --ref, --map and --allow-host, and else names the flag', async () => {
    const { url, host, requests } = await serve({ '/s.json': SCHEMA });
    inFolder({ 'a.json': { $ref: `${url}/s.json` }, 'lib/s.json': { $id: `${url}/s.json`, ...SCHEMA } });
    const stdin = JSON.stringify({ $schema: `${url}/s.json` });
    for (const args of ['validate -s a.json', 'validate']) {
      expect(await run(args, { stdin })).toMatchObject({
        status: 2,
        stderr: expect.stringContaining(`--allow-host ${host}`),
      });
      expect(await statusOf(`${args} --ref lib/*.json`, { stdin })).toBe(1);
      expect(await statusOf(`${args} --map ${url}/=lib`, { stdin })).toBe(1);
    }
    expect(requests).toEqual([]);
    expect(await statusOf(`validate -s a.json --allow-host ${host}`, { stdin })).toBe(1);
    expect(await statusOf(`validate -s ${url}/s.json`, { stdin })).toBe(1);
    expect(requests).toHaveLength(2);
  });

  it('shows a fault of a schema in the file that has it', async () => {
    inFolder({ 'a.json': { $ref: 'b.yaml' }, 'b.yaml': 'type: text', 'c.json': { $ref: 'd.json' }, 'd.json': '{,}' });
    expect(placesOf(await reportOf('validate -s a.json'))).toEqual(['b.yaml:1:7']);
    expect(placesOf(await reportOf('validate -s c.json'))).toEqual(['d.json:1:2']);
  });

  it('says when errors or warnings are cut', async () => {
    inFolder({ 's.json': { items: false }, 'a.json': Array(2000).fill(0), 'b.jsonl': '{"a":1,"a":1}\n'.repeat(200) });
    const { errors, warnings, summary } = await reportOf('validate -s s.json a.json b.jsonl');
    expect(errors).toHaveLength(1000);
    expect(warnings.filter(({ code }) => code === 'truncated').map(({ file }) => file)).toEqual(['a.json', 'b.jsonl']);
    expect([warnings.length, summary.warnings]).toEqual([102, 201]);
  });
});

describe('the terminal', () => {
  it('gets colour, unless NO_COLOR is set', async () => {
    withSchema({ 'a.json': {} });
    const hasColour = async (options) => (await run('validate -s s.json a.json', options)).stdout.includes('\x1b[');
    expect(await hasColour({ isTTY: true })).toBe(true);
    expect(await hasColour({ isTTY: true, env: { NO_COLOR: '1' } })).toBe(false);
    expect(await hasColour({})).toBe(false);
  });

  it('gets progress, which is wiped at the end', async () => {
    withSchema({ 'a.jsonl': `{"n":1,"t":"${'x'.repeat(1000)}"}\n`.repeat(9000) });
    const { stderr } = await run('validate -s s.json a.jsonl', { isTTY: true, env: { NO_COLOR: '1' } });
    expect(stderr.split('\r\x1b[K')).toEqual([expect.stringMatching(/^9\d% {2}[\d,]+ documents, 0 errors/), '']);
    expect((await run('validate -s s.json a.jsonl')).stderr).toBe('');
  });

  it('shows a part of a long line, and keeps the marker under wide characters', async () => {
    withSchema({ 'a.json': JSON.stringify({ a: 'x'.repeat(9000), 茶: 1, n: true, z: 'x'.repeat(9000) }) });
    const [, line, marker] = (await run('validate -s s.json a.json')).stdout.split('\n');
    expect(line).toMatch(/^ {3}1 \| …x+","茶":1,"n":true,"z":"x{20,30}…$/);
    expect(marker.indexOf('^^^^')).toBe(line.indexOf('true') + 1);
  });

  it.each([
    ['EPIPE', 1, ''],
    ['ENOSPC', 2, 'error: Cannot write to standard output: ENOSPC\n'],
  ])('ends endless input when writing gives %s', async (code, status, message) => {
    withSchema();
    async function* endless() {
      for (;;) yield await new Promise((go) => setImmediate(go, '{}\n'));
    }
    let said = '';
    const stdout = new Writable({ write: (_, __, done) => done(Object.assign(new Error(code), { code })) });
    const stderr = Object.assign(new Writable(), { write: (text) => (said += text) });
    const streams = { stdin: Readable.from(endless()), stdout, stderr, env: {} };
    expect([await main(['validate', '-s', 's.json'], streams), said]).toEqual([status, message]);
  });
});
