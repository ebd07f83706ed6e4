import { createEngine } from '@polyschema/core';
import { compile, draft3 } from '@polyschema/draft3';
import { expect, test } from 'vitest';

test.each([
  [{ properties: { a: { required: true } } }, {}, 'missing-property', '/properties'],
  [{ type: ['null', { type: 'integer', minimum: 5 }] }, 1, 'too-small', '/type/1/minimum'],
  [{ disallow: ['null', { minimum: 5 }] }, 7, 'forbidden-match', '/disallow'],
  [{ extends: { divisibleBy: 2 } }, 1, 'not-multiple', '/extends/divisibleBy'],
])('%j places its error for %j', (schema, data, code, keywordLocation) => {
  expect(compile(schema).validate(data).errors).toMatchObject([{ code, keywordLocation }]);
});

test.each([
  [{ type: 'strnig' }, /"type" must be one of/],
  [{ disallow: [1] }, /"disallow" must be one of/],
  [{ required: ['a'] }, /"required" must be a boolean/],
])('refuses %j', (schema, message) => {
  expect(() => compile(schema)).toThrow(message);
});

test('checks the schemas inside a union against the meta-schema', () => {
  const { check } = createEngine({ dialects: [draft3] });
  expect(check({ type: ['null', { $ref: '#/definitions/a' }], definitions: { a: {} } }).errors).toEqual([]);
  expect(check({ type: ['null', { title: 1 }] }).errors).toMatchObject([{ instanceLocation: '/type/1/title' }]);
});
