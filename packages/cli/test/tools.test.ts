import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { inFolder, run } from './run';

const D4 = 'http://json-schema.org/draft-04/schema#';
const D7 = 'http://json-schema.org/draft-07/schema#';

const files = {
  'order.yaml':
    'title: Order\nproperties:\n  to: { $ref: lib/address.json }\ndefinitions:\n  spare: { $ref: lib/spare.json }\n',
  'lib/address.json': { required: ['zip'], properties: { zip: { type: 'string' } } },
  'lib/spare.json': { type: 'null' },
};

describe('bundle', () => {
  it('gathers files, also those of unused definitions', async () => {
    inFolder(files);
    expect(await run('bundle order.yaml -o out/order.json')).toEqual({ status: 0, stdout: '', stderr: '' });
    expect(JSON.parse(readFileSync('out/order.json', 'utf8'))).toEqual({
      $schema: D7,
      title: 'Order',
      properties: { to: { $ref: '#/definitions/address' } },
      definitions: {
        spare: { $ref: '#/definitions/spare-2' },
        address: files['lib/address.json'],
        'spare-2': { type: 'null' },
      },
    });
  });

  it('migrates and keeps identifiers on demand', async () => {
    inFolder(files);
    const { $id, $defs } = JSON.parse((await run('bundle order.yaml --to 2020-12 --keep-ids')).stdout);
    expect([$id, $defs.address.$id]).toEqual(['order.yaml', 'lib/address.json']);
  });

  it('names a missing file, and warns of one that nothing needs', async () => {
    inFolder({ 'a.json': { $ref: 'gone.json' }, 'b.json': { definitions: { a: { $ref: 'gone.json' } } } });
    expect(await run('bundle a.json')).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.json:2.*gone/) });
    expect(await run('bundle b.json')).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/b\.json:4.*warning.*gone/),
    });
  });

  it('walks the keywords of a plug-in', async () => {
    const plugin = "export default { keywords: [{ name: 'each', subschemas: { layout: 'one' } }] };";
    inFolder({ ...files, 'a.json': { each: { $ref: 'lib/spare.json' } }, 'plugin.mjs': plugin });
    expect(JSON.parse((await run('bundle a.json --plugin plugin.mjs')).stdout).each).toEqual({
      $ref: '#/definitions/spare',
    });
  });
});

describe('migrate', () => {
  it('prints the schema, and its notes apart', async () => {
    inFolder({ 'old.json': { $schema: D4, const: 1, items: { $ref: 'absent.json' } } });
    const { status, stdout, stderr } = await run('migrate old.json --to 7');
    expect([status, JSON.parse(stdout)]).toEqual([0, { $schema: D7, 'x-const': 1, items: { $ref: 'absent.json' } }]);
    expect(stderr).toMatch(
      /^old\.json:3:3: warning: "const" means nothing in draft4.*\nold\.json:5:5: warning: "absent/,
    );
  });

  it.each([
    ['', /--to is missing/],
    [' --to 5', /Unknown dialect "5"/],
    [' --to openapi-3.1', /Known dialects: draft7, .*draft2020, v1\n/],
    [' --to 4', /order\.yaml.*down to draft4/],
  ])('fails for "%s"', async (flags, message) => {
    inFolder(files);
    expect(await run(`migrate order.yaml${flags}`)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    });
  });
});

it('prune drops unused definitions, unless they are to be kept', async () => {
  inFolder(files);
  expect(JSON.parse((await run('prune order.yaml')).stdout)).toEqual({
    title: 'Order',
    properties: { to: { $ref: 'lib/address.json' } },
  });
  expect(JSON.parse((await run('prune order.yaml --keep spare')).stdout)).toHaveProperty('definitions.spare');
});

it('describe prints text, or Markdown for a file of that name', async () => {
  inFolder(files);
  expect((await run('describe order.yaml')).stdout).toContain(
    'to: <address>\n\naddress: object\n  zip (required): string\n',
  );
  await run('describe order.yaml -o order.md');
  expect(readFileSync('order.md', 'utf8')).toContain('- `to`: [address](#address)');
});

it('diagram prints DOT, or SVG for a file of that name', async () => {
  inFolder(files);
  expect((await run('diagram order.yaml')).stdout).toMatch(/^digraph.*zip/s);
  expect((await run('diagram order.yaml --depth 1')).stdout).not.toContain('zip');
  expect(await run('diagram order.yaml --depth 0')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--depth'),
  });
  await run('diagram order.yaml -o order.svg');
  expect(readFileSync('order.svg', 'utf8')).toMatch(/<svg.*zip/s);
});

it.each([
  ['diagram order.yaml -o order.png', 'DOT or SVG, which does not belong in order.png'],
  ['bundle order.yaml -o order.md', 'data, which does not belong in order.md'],
  ['prune order.yaml -o lib', 'Cannot write lib: it is a folder'],
  ['describe -', 'A schema needs a path or a URL'],
])('refuses "%s", and writes nothing', async (args, message) => {
  inFolder(files);
  expect(await run(args)).toEqual({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(readdirSync('.').sort()).toEqual(['lib', 'order.yaml']);
});
