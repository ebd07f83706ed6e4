import { compile } from 'polyschema';
import { expect, test } from 'vitest';

function asking(schema, answer) {
  const asked = [];
  const validate = async (_, data) => asked.push(data) && answer(data);
  return [compile(schema, { keywords: [{ name: 'asks', async: true, validate }] }), asked];
}

test.each([[['number', '1']], ['number 1'], ['1'], [[1]]])('the answer about 1 does not hold for %j', async (other) => {
  const [validator] = asking({ items: { asks: true } }, (data) => data === 1);
  expect((await validator.validateAsync([1, other])).errors).toMatchObject([{ instanceLocation: '/1' }]);
});

test.each([{ constructor: 'x' }, { at: new Date(0) }, { toJSON: () => 1 }])(
  'a copy of %j is the same question',
  async (data) => {
    const [validator, asked] = asking({ asks: true }, () => true);
    expect((await validator.normalizeAsync(data)).valid).toBe(true);
    expect(asked).toHaveLength(1);
  },
);
