import { defineDialect, defineKeyword } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft7 } from '@polyschema/draft7';
import { draft2020 } from '@polyschema/draft2020';
import { guessDialect } from '@polyschema/lint';
import { dialects } from 'polyschema';
import { expect, test } from 'vitest';

const string = { type: 'string' };
const $defs = { a: string };
const $ref = '#/$defs/a';
const tuple = { prefixItems: [string] };

test.each([
  ['draft7', true],
  ['draft7', 'no schema'],
  ['draft7', { type: 'object', properties: { a: string }, required: ['a'], additionalProperties: false }],
  ['draft7', { $defs, properties: { a: { $ref, description: 'b', deprecated: true } } }],
  ['draft7', { items: [string], additionalItems: false }],
  ['draft7', { properties: { prefixItems: string, nullable: string, unevaluatedProperties: false } }],
  ['draft7', { enum: [tuple], const: tuple, default: tuple, examples: [tuple], 'x-a': tuple }],
  ['draft7', { dependencies: { prefixItems: ['a'] }, definitions: { minContains: string } }],
  ['draft7', { type: 'string', nullable: false, id: 'a', example: 'b', discriminator: { propertyName: 'c' } }],
  ['draft7', { contains: 5 }],
  ['draft7', { $defs, items: { $ref, format: 'email' } }],
  ['draft7', { items: { $schema: draft2020.uri, $id: 'urn:a', ...tuple } }],
  ['draft7', { $id: 'urn:a', definitions: { b: { $id: 'urn:b' } }, $ref: 'urn:b' }],
  ['draft2020', tuple],
  ['draft2020', { ...tuple, items: false }],
  ['draft2020', { allOf: [string], unevaluatedProperties: false }],
  ['draft2020', { dependentRequired: { a: ['b'] } }],
  ['draft2020', { contains: string, minContains: 2 }],
  ['draft2020', { $defs, properties: { password: { $ref, writeOnly: true } } }],
  ['draft2020', { $defs, properties: { a: { $ref, default: 'b' } } }],
  ['draft2020', { $defs, $ref, maxLength: 1 }],
  ['draft2020', { $defs: { a: tuple } }],
  ['draft2020', { $defs: { a: { $anchor: 'a' } }, items: { $ref: '#a' } }],
  ['draft2020', { $defs: { A: { $id: 'A', ...string } }, $ref: 'A' }],
  ['draft2020', { $dynamicAnchor: 'a', items: { $dynamicRef: '#a' } }],
  ['draft2020', { 'my models': { a: tuple }, items: { $ref: '#/my%20models/a' } }],
  ['draft2020', { oneOf: [tuple], discriminator: { propertyName: 'a' } }],
  ['draft2020', { ...tuple, nullable: true }],
  ['draft2019', { items: [string], unevaluatedItems: false }],
  ['draft2019', { $recursiveAnchor: true, items: { $recursiveRef: '#' } }],
  ['draft4', { minimum: 0, exclusiveMinimum: true }],
  ['draft4', { $defs, minimum: 0, exclusiveMinimum: true, items: { $ref, maxLength: 1 } }],
  ['draft7', { minimum: 0, exclusiveMinimum: true, const: 1 }],
  ['draft4', { maximum: 0, exclusiveMaximum: false }],
  ['draft4', { definitions: { a: { id: '#a' } }, items: { $ref: '#a' } }],
  ['openapi30', { properties: { a: { ...string, nullable: true } } }],
  ['openapi30', { type: 'number', minimum: 0, exclusiveMinimum: true, nullable: true }],
  ['draft7', { ...string, nullable: true, const: 'a' }],
])('%s for %j', (name, schema) => {
  expect(guessDialect(schema, dialects).name).toBe(name);
});

test('the first dialect wins whenever it loses nothing', () => {
  expect(guessDialect(string, [draft4, draft7, draft2020])).toBe(draft4);
  expect(guessDialect({ items: [string] }, [draft2020, draft4, draft7])).toBe(draft7);
  expect(guessDialect(tuple, [draft7])).toBe(draft7);
  expect(guessDialect(string, [])).toBeUndefined();
});

test('with refSiblings nothing is lost beside a reference', () => {
  expect(guessDialect({ $defs, $ref, maxLength: 1 }, dialects, { refSiblings: true })).toBe(draft7);
});

test('a dialect of your own is told by its keywords', () => {
  const even = defineKeyword({ name: 'even', valueType: 'boolean', validate: () => true });
  const own = defineDialect({ uri: 'urn:own', extends: draft7, keywords: [even] });
  expect(guessDialect({ items: { even: true } }, [...dialects, own])).toBe(own);
  expect(guessDialect({ items: { even: 'so' } }, [...dialects, own])).toBe(draft7);
});

test('cyclic and very deep schemas are read to their end', () => {
  const cyclic = { properties: { tuple } };
  cyclic.properties.self = cyclic;
  expect(guessDialect(cyclic, dialects)).toBe(draft2020);
  let deep = tuple;
  for (let level = 0; level < 20_000; level++) deep = { not: deep };
  expect(guessDialect(deep, [draft7, draft2020])).toBe(draft2020);
});
