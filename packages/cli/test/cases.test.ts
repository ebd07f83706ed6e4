import { describe, expect, it } from 'vitest';
import { inFolder, reportOf, run } from './run';

const ORDER = {
  required: ['id'],
  properties: { id: { $ref: '#/definitions/id' }, note: { items: { type: 'string' } } },
  if: { required: ['gift'] },
  then: { required: ['note'] },
  definitions: { id: { type: 'integer' }, unused: {} },
};

describe('test', () => {
  const store = {
    'schemas/json/order.json': ORDER,
    'schemas/json/list.json': { items: { $ref: 'https://json.schemastore.org/order.json' } },
    'test/order/a.yaml': 'id: 1',
    'test/list/a.json': [],
    'negative_test/order/a.toml': 'id = "x"',
    'package.json': {},
  };

  it('runs folders as SchemaStore keeps them, and lists what no case reaches', async () => {
    inFolder(store);
    const report = await reportOf('test');
    expect(report).toMatchObject({ valid: true, summary: { documents: 3 } });
    expect(report.warnings.map(({ file, message }) => `${file} ${message.split(' ').at(-1)}`)).toEqual([
      'schemas/json/list.json #/items',
      'schemas/json/order.json #/properties/note',
      'schemas/json/order.json #/then',
      'schemas/json/order.json #/definitions/unused',
    ]);
    expect((await run('test')).stdout).toMatch(/order.json: the cases reach 4 of 8 subschemas\n3 of 3 cases passed/);
    expect((await run('test --strict')).status).toBe(1);
    for (const [args, documents] of [
      ['test/order', 1],
      ['negative_test/order/a.toml', 1],
      ['-s schemas/json/order.json', 2],
    ]) {
      expect(await reportOf(`test ${args}`)).toMatchObject({ valid: true, summary: { documents } });
    }
  });

  it('reports a wrong verdict of either kind, and never counts an unreadable file as one that fails', async () => {
    inFolder({ ...store, 'test/order/b.json': {}, 'negative_test/order/b.json': { id: 1 } });
    expect((await reportOf('test')).errors).toMatchObject([
      { file: 'test/order/b.json', code: 'missing-property' },
      { file: 'negative_test/order/b.json', code: 'unexpected-pass' },
    ]);
    expect((await run('test')).status).toBe(1);
    inFolder({ ...store, 'negative_test/order/b.json': '{', 'test/none/a.json': {} });
    expect((await reportOf('test')).errors).toMatchObject([
      { message: expect.stringContaining('schemas/none.json') },
      { code: 'syntax-error' },
    ]);
  });

  it('takes files by their folders or by flags, for one schema', async () => {
    inFolder({ 's.json': ORDER, 'cases/valid/a.json': { id: 1 }, 'cases/invalid/a.json': {} });
    for (const args of ['cases', '--valid cases/valid --invalid cases/inv*/*']) {
      expect(await reportOf(`test -s s.json ${args}`)).toMatchObject({ valid: true, summary: { documents: 2 } });
    }
    expect((await run('test -s s.json --invalid cases/valid')).status).toBe(1);
  });

  it('runs cases in the official format that refer to a schema file', async () => {
    const tests = [
      { description: 'whole', data: { id: 1, gift: true, note: ['x'] }, valid: true },
      { description: 'no id', data: {}, valid: true },
    ];
    inFolder({
      's.json': ORDER,
      'test/a.json': [
        { description: 'orders', schema: { $ref: '../s.json' }, tests },
        { schema: '../s.json#/definitions/id', tests: [{ data: 1, valid: false }] },
      ],
    });
    expect(await reportOf('test')).toMatchObject({
      summary: { documents: 3, invalid: 2 },
      errors: [
        { message: '"orders: no id" must pass, but the data must have the property "id"', line: 21 },
        { code: 'unexpected-pass' },
      ],
      coverage: [{ file: 's.json', subschemas: 8, reached: 7 }],
    });
  });

  it.each([
    [[{ schema: {}, tests: [{ data: 1 }] }], 'must have the property "valid"'],
    [[{ tests: [{ data: 1, valid: true }] }], 'give --schema'],
    [[{ schema: { $ref: 'gone.json' }, tests: [{ data: 1, valid: false }] }], 'gone.json'],
    [{}, 'This is no case'],
  ])('cannot run %j', async (content, message) => {
    inFolder({ 'a.json': content });
    expect(await run('test a.json')).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  });
});
