import { createInstanceofKeyword, instanceofKeyword, typeofKeyword } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { using } from './helpers';

const { messages, refusal } = using(typeofKeyword, instanceofKeyword);

test.each([
  [{ typeof: 'function' }, () => 1, null, 'must be a function, but is null'],
  [{ typeof: ['undefined', 'bigint'] }, 1n, [], 'must be undefined or a bigint, but is an array'],
  [{ typeof: 'number', writeOnly: true }, Number.NaN, 'secret', 'must be a number, but is a string'],
  [{ instanceof: 'Date' }, new Date(0), /a/, 'must be a Date, but is a regular expression'],
  [{ instanceof: ['Buffer', 'Array'] }, Buffer.from('a'), 'a', 'must be a Buffer or an Array, but is a string'],
])('%j tells values apart', (schema, good, bad, message) => {
  expect([messages(schema, good), messages(schema, bad)]).toEqual([[], [message]]);
});

test('a class of your own is known only where it is given', () => {
  class Money {}
  const own = using(createInstanceofKeyword({ Money }));
  expect([new Money(), {}].map((data) => own.messages({ instanceof: 'Money' }, data).length)).toEqual([0, 1]);
  expect(refusal({ instanceof: 'Money' })).toContain('or an array of these, not "Money"');
  expect(refusal({ typeof: ['string', 'array'] })).toContain('not "array"');
});
