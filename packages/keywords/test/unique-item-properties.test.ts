import { uniqueItemProperties } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { range } from '../../core/test/helpers';
import { using } from './helpers';

const { compile, messages } = using(uniqueItemProperties);
const schema = { uniqueItemProperties: ['id'] };

test.each([
  [[{ id: 1 }, { id: '1' }, { id: null }, {}, 1, 1], undefined],
  [[0, { id: { a: 1, b: 2 } }, { id: 2 }, { id: { b: 2, a: 1 } }], '1 and 3'],
  [[{}, { name: 'a' }], '0 and 1'],
])('in %j the equal items are %s', (items, pair) => {
  expect(messages(schema, items)).toEqual(
    pair ? [`must have items that differ in "id", but items ${pair} do not`] : [],
  );
});

test('a long array is not compared pair by pair', () => {
  expect(compile(schema).is(range(100_000, (id) => ({ id: { id } })))).toBe(true);
});
