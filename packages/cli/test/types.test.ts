import { symlinkSync } from 'node:fs';
import { expect, it } from 'vitest';
import { inFolder, run, textOf } from './run';

const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const namesIn = (text) => text.match(/(?<=^export \w+ )\w+/gm);

const files = {
  'schemas/order.schema.yaml':
    'type: object\nproperties:\n  to: { $ref: ../lib/address.json }\n$defs:\n  spare: { $ref: ../lib/spare.json }\n',
  'schemas/user.json': object(
    { home: { $ref: '../lib/address.json' }, age: { type: 'integer' } },
    { title: 'Customer' },
  ),
  'lib/address.json': object({ zip: { type: 'string' } }),
  'lib/spare.json': { type: 'null' },
  'api.json': {
    openapi: '3.0.3',
    components: {
      schemas: {
        Pet: object({ id: { type: 'integer', readOnly: true } }, { required: ['id'] }),
        Owner: object({ home: { $ref: 'lib/address.json' } }),
      },
    },
  },
};

it('writes the types of a schema, its definitions and the files that they refer to', async () => {
  inFolder(files);
  expect(await run('types schemas/order.schema.yaml -o src/order.d.ts')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(namesIn(textOf('src/order.d.ts'))).toEqual(['Order', 'Spare', 'Address']);
  expect((await run('types schemas/order.schema.yaml --name Purchase')).stdout).toContain('interface Purchase {');
});

it('writes what several schemas share once', async () => {
  inFolder(files);
  const { stdout } = await run('types schemas lib/address.json');
  expect(namesIn(stdout)).toEqual(['Order', 'Customer', 'Address', 'Spare']);
});

it('lets the given schemas find each other by their identifiers', async () => {
  inFolder({ 'a.json': object({ b: { $ref: 'urn:b' } }), 'b.json': { $id: 'urn:b', type: 'string' } });
  expect((await run('types a.json b.json')).stdout).toMatch(/b\?: B;.*export type B = string;\n$/s);
});

it('writes the components of an OpenAPI document in a mode, or one of them', async () => {
  inFolder(files);
  const { stdout } = await run('types api.json --mode write');
  expect(namesIn(stdout)).toEqual(['Pet', 'Owner', 'Address']);
  expect(stdout).toContain('id?: never;');
  expect((await run('types api.json --mode read')).stdout).toContain('id: number;');
  expect(namesIn((await run('types api.json#/components/schemas/Owner')).stdout)).toEqual(['Owner', 'Address']);
});

it('has plain numbers unless exact ones are asked for, and heeds plug-ins', async () => {
  const plugin = "export default { keywords: [{ name: 'text', expand: () => ({ type: 'string' }) }] };";
  inFolder({ ...files, 'plugin.mjs': plugin, 'word.json': { text: true } });
  expect((await run('types schemas/user.json')).stdout).toContain('age?: number;');
  expect((await run('types schemas/user.json --exact-numbers')).stdout).toContain('age?: number | WideNumber;');
  expect((await run('types word.json --plugin plugin.mjs')).stdout).toContain('export type Word = string;');
});

it('never replaces a file that it has read', async () => {
  inFolder(files);
  symlinkSync('lib/address.json', 'link.d.ts');
  const before = textOf('lib/address.json');
  const result = await run('types schemas/user.json -o link.d.ts');
  expect(result).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/would replace the input lib.address\.json/),
  });
  expect(textOf('lib/address.json')).toBe(before);
});

it.each([
  ['types', /SCHEMA is missing/],
  ['types api.json -o api.json', /must end in \.d\.ts/],
  ['types api.json --name my-api', /--name takes an identifier/],
  ['types schemas --name One', /--name is for one schema, but there are 2/],
  ['types broken.json', /broken\.json:1:\d+: .*missing\.json/],
  ['types broken-api.json', /broken-api\.json:1:\d+: .*missing\.json/],
])('refuses "%s"', async (line, message) => {
  const lost = { $ref: 'missing.json' };
  inFolder({
    ...files,
    'broken.json': JSON.stringify(lost),
    'broken-api.json': JSON.stringify({ openapi: '3.1.0', components: { schemas: { A: true, B: lost } } }),
  });
  expect(await run(line)).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
