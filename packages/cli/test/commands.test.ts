import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { inFolder, run } from './run';

const SCHEMA = {
  title: 'Box',
  additionalProperties: false,
  properties: { id: { readOnly: true, 'x-widget': 'hidden' }, width: { type: 'integer' }, unit: { default: 'px' } },
};

describe('normalize', () => {
  it.each([
    ['', '{"width": 3}', 0, '{\n  "width": 3,\n  "unit": "px"\n}\n'],
    ['--no-defaults --coerce --remove-additional', '{"width": "3", "x": 1}', 0, '{\n  "width": 3\n}\n'],
    ['--no-defaults --mode write --strip', '{"id": 1}', 0, '{}\n'],
    ['', 'id: 1\n---\nwidth: x', 1, '{"id":1,"unit":"px"}\n{"width":"x","unit":"px"}\n'],
    ['--no-defaults --format json', '{}\n{}\n{}', 0, '[\n{},\n{},\n{}\n]\n'],
    ['--syntax jsonl', '{}', 0, '{"unit":"px"}\n'],
    ['', 'id: .inf', 2, ''],
  ])('with "%s" turns %j into its result', async (flags, stdin, status, stdout) => {
    inFolder({ 's.json': SCHEMA });
    const result = await run(`normalize -s s.json ${flags}`.trim(), { stdin });
    expect(result).toMatchObject({ status, stdout });
    expect(result.stderr === '').toBe(status === 0);
  });

  it('can write over its input, but not if a document would be lost', async () => {
    inFolder({ 's.json': SCHEMA, 'a.jsonl': '{}\n', 'b.jsonl': '{}\n{\n' });
    expect((await run('normalize -s s.json a.jsonl -o a.jsonl')).status).toBe(0);
    expect((await run('normalize -s s.json b.jsonl -o b.jsonl')).status).toBe(2);
    expect(['a.jsonl', 'b.jsonl'].map((file) => readFileSync(file, 'utf8'))).toEqual(['{"unit":"px"}\n', '{}\n{\n']);
    expect(readdirSync('.')).toHaveLength(3);
  });
});

describe('annotate', () => {
  it('prints what applies where', async () => {
    inFolder({ 's.json': SCHEMA, 'a.yaml': 'unit: cm\nid: 1' });
    expect((await run('annotate -s s.json a.yaml')).stdout).toBe(`a.yaml:1:1: the document
  title: "Box"
a.yaml:1:1: /unit
  default: "px"
a.yaml:2:1: /id
  readOnly: true
  x-widget: "hidden"
`);
    expect((await run('annotate -s s.json a.yaml --at /unit')).stdout).toBe('a.yaml:1:1: /unit\n  default: "px"\n');
  });

  it('keeps those of the passing parts on request', async () => {
    inFolder({ 's.json': SCHEMA, 'a.yaml': 'width: x\nid: 1' });
    expect(await run('annotate -s s.json a.yaml')).toMatchObject({ status: 1, stdout: '' });
    expect(JSON.parse((await run('annotate -s s.json a.yaml --partial -k readOnly -f json')).stdout)).toEqual({
      version: 1,
      documents: [{ file: 'a.yaml', line: 1, valid: false, annotations: { '/id': { readOnly: true } } }],
    });
  });
});

describe('check', () => {
  const reportOf = async (args) => JSON.parse((await run(`check ${args} -f json`)).stdout);

  it.each([
    [{ items: { requierd: [] } }, 'misspelt-keyword', 'did you mean "required"'],
    [{ prefixItems: [] }, 'other-dialect', 'keyword of draft2020'],
    [{ items: { $ref: '#', minItems: 1, description: 'harmless' } }, 'ignored-sibling', '"minItems" is ignored'],
    [{ format: 'emial' }, 'unknown-format', 'did you mean "email"'],
    [{ properties: { 'a %/b': { type: 'string', default: 1 } } }, 'invalid-default', 'must be a string'],
    [{ items: { minimum: 1 }, examples: [[1], [0]] }, 'invalid-example', '/0 must be at least 1'],
    [{ type: 'null', definitions: { unused: { $ref: '#/gone' } } }, 'unresolved-reference', '#/gone'],
    ['{"type": "string", "type": "null"}', 'duplicate-key', '"type"'],
  ])('warns of %j', async (schema, code, message) => {
    inFolder({ 's.json': schema });
    const expected = { valid: true, warnings: [{ code, message: expect.stringContaining(message) }] };
    expect(await reportOf('s.json')).toMatchObject(expected);
    expect((await run('check s.json')).status).toBe(0);
    expect((await run('check s.json --strict')).status).toBe(1);
  });

  it('leaves alone what only looks like a mistake', async () => {
    const schema = { ...SCHEMA, 'x-type': 1, markdownDescription: '', properties: { typ: {} }, const: { requierd: 1 } };
    inFolder({ 's.json': { ...schema, items: { $ref: 'http://json-schema.org/draft-04/schema#' } } });
    expect(await run('check s.json --strict')).toEqual({ status: 0, stdout: 's.json is valid\n', stderr: '' });
  });

  it('reports each error once, in the file that has it', async () => {
    inFolder({ 'a.json': { $ref: 'b.yaml' }, 'b.yaml': 'type: text\nitems: {$ref: "#/gone"}' });
    const { errors, files } = await reportOf('.');
    expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(['b.yaml:1', 'b.yaml:2']);
    expect(files.map(({ valid }) => valid)).toEqual([false, false]);
  });

  it('takes a document that is no schema for an invalid one', async () => {
    inFolder({ 'a.json': [1] });
    expect(await run('check a.json')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^a.json:1:1: error: A schema must be.*a.json is invalid/s),
    });
  });

  it('exits with 2 if a reference cannot be loaded', async () => {
    inFolder({ 'a.json': { $ref: 'gone.json' } });
    expect(await run('check a.json')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/^a.json:2:11: .*gone/),
    });
  });
});

describe('compile', () => {
  const files = {
    's.yaml': '{anyOf: [{type: string, format: date}, {$ref: even.json}]}',
    'even.json': { type: 'integer', even: true },
    'even.cjs': "module.exports = { keywords: [{ name: 'even', validate: (_, n) => n % 2 === 0 }] };",
  };

  it.each([
    ['v.mjs', 'v.d.mts'],
    ['v.cjs', 'v.d.cts'],
  ])('writes a working %s, and %s', async (name, types) => {
    const folder = inFolder(files);
    expect((await run(`compile s.yaml --plugin even.cjs -o out/${name}`)).status).toBe(0);
    const path = join(folder, 'out', name);
    const { is } = name.endsWith('.cjs') ? createRequire(path)(path) : await import(path);
    expect([2, 3, '2024-02-29', '2023-02-29'].map((data) => is(data))).toEqual([true, false, true, false]);
    expect(readFileSync(join('out', types), 'utf8')).toContain('export declare const is');
  });

  it('prints the module without -o, and refuses a name that does not fit', async () => {
    inFolder(files);
    expect((await run('compile s.yaml --errors --format cjs')).stdout).toContain('exports.validate=');
    expect((await run('compile s.yaml -o even.json')).stderr).toContain('must end in .js');
    expect((await run('compile s.yaml -o v.mjs --format cjs')).stderr).toContain('cannot hold');
  });
});
