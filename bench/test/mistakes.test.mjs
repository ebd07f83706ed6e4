import { expect, it } from 'vitest';
import { seededRandom } from '../lib/documents.mjs';
import { areExpected, createMistakeMaker } from '../lib/mistakes.mjs';

const casesOf = (schema, document) => createMistakeMaker({ schema }, seededRandom(1, ''))(JSON.stringify(document));
const documentsOf = (...args) => Object.fromEntries(casesOf(...args).map(({ kind, line }) => [kind, JSON.parse(line)]));

it.each([
  [{ required: ['id'] }, { id: 1, more: 2 }, { 'missing member': { more: 2 } }],
  [{ properties: { name: {} }, additionalProperties: false }, { name: 1 }, { 'misspelt name': { nmae: 1 } }],
  [{ items: { enum: ['green'] } }, ['green'], { 'misspelt value': ['geren'] }],
  [{ items: { maximum: 5 } }, [2], { 'past a bound': [6] }],
  [{ properties: { name: {} } }, { name: 1 }, {}],
  [{ required: ['id'], properties: { n: { maximum: 5 } } }, { n: 9, id: 1 }, {}],
])('makes the mistakes that %j has a place for, in valid documents alone', (schema, document, expected) => {
  expect(documentsOf(schema, document)).toEqual(expected);
});

it('makes two mistakes at once only where one cannot hide the other', () => {
  const schema = { required: ['id'], properties: { n: { maximum: 5 } } };
  expect(documentsOf(schema, { id: 1, n: 1 })['two at once']).toEqual({ n: 6 });
  expect(documentsOf({ anyOf: [schema, false] }, { id: 1, n: 1 })).not.toHaveProperty('two at once');
});

it('takes exactly the expected errors for a hit', () => {
  const { expected } = casesOf({ required: ['id'], properties: { n: { maximum: 5 } } }, { id: 1, n: 1 }).at(-1);
  const missing = { place: '', keyword: 'required', message: 'must have "id"' };
  const large = { place: '/n', keyword: 'maximum', message: '' };
  const wrong = [
    [missing],
    [missing, large, { ...large }],
    [missing, { ...large, place: '' }],
    [missing, { ...large, keyword: 'type' }],
    [{ ...missing, message: 'must have "other"' }, large],
  ];
  expect(areExpected([large, missing], expected)).toBe(true);
  expect(wrong.filter((errors) => areExpected(errors, expected))).toEqual([]);
});
