import { Ajv, Ajv2020 } from '@polyschema/ajv';
import { expect, test, vi } from 'vitest';
import { Node } from '../../src/compile/node';
import { expectSameAsAjv } from '../both.mjs';

function walksOf(validate, data) {
  const walk = vi.spyOn(Node.prototype, 'walk');
  try {
    expect(validate(data)).toBe(true);
    return walk.mock.calls.length;
  } finally {
    walk.mockRestore();
  }
}

const tree = {
  type: 'object',
  properties: {
    size: { type: 'number', multipleOf: 0.5, default: 1 },
    name: { type: 'string', nullable: true, format: 'word' },
    parts: { type: 'array', items: { $ref: '#' }, uniqueItems: true },
  },
  additionalProperties: false,
};
const formats = { word: /^\w+$/ };

test.each([
  {},
  { strict: false },
  { allErrors: true },
  { coerceTypes: 'array', useDefaults: true, removeAdditional: true },
])('with %j the engine alone answers for valid data', (options) => {
  for (const Class of [Ajv, Ajv2020])
    expect(
      walksOf(new Class({ ...options, formats }).compile(tree), {
        size: 1.5,
        name: 'a',
        parts: [{ size: 1, name: null }],
      }),
    ).toBe(0);
});

test('where one value needs a change, the engine answers for the parts beside it', () => {
  const validate = new Ajv({ coerceTypes: true, formats }).compile(tree);
  const data = () => ({ size: '1', parts: Array.from({ length: 100 }, (_, size) => ({ size })) });
  validate(data());
  expect(walksOf(validate, data())).toBeLessThan(5);
});

test('instances, undefined members and the infinities are read as Ajv reads them', () =>
  expectSameAsAjv(async ({ Ajv }, note) => {
    class Sized {
      get size() {
        return 'large';
      }
    }
    const values = [
      new Sized(),
      Object.create({ other: 1 }),
      { other: undefined },
      { size: undefined },
      new Date(0),
      Object.create(null),
    ];
    for (const options of [{}, { ownProperties: true }, { strictNumbers: false }]) {
      const validate = new Ajv({ ...options, formats }).compile(tree);
      for (const data of [...values, { size: Infinity }, { size: Number.NaN }])
        await note(() => [validate(data), validate.errors]);
    }
  }));

test('what a format throws reaches the caller as it is', () => {
  const thrown = new Error('broken');
  const validate = new Ajv({
    formats: {
      word: () => {
        throw thrown;
      },
    },
  }).compile(tree);
  expect(() => validate({ name: 'a' })).toThrow(thrown);
});
