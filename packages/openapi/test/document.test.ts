import { defineKeyword } from '@polyschema/core';
import { compile, dialectOf, openapi30, openapi31, openDocument } from '@polyschema/openapi';
import { expect, test } from 'vitest';
import { documentOf, faults, ref } from './documents';

const Name = { type: 'string', nullable: true };

test.each([
  [{ openapi: '3.0.0' }, openapi30],
  [{ openapi: '3.0.3', jsonSchemaDialect: 'urn:ignored' }, openapi30],
  [{ openapi: '3.1.1' }, openapi31],
  [{ openapi: '3.1.1', jsonSchemaDialect: 'https://spec.openapis.org/oas/3.1/dialect/2024-11-10' }, openapi31],
  [{ openapi: '3.10.0' }, undefined],
  [{ swagger: '1.2' }, undefined],
  [null, undefined],
])('the dialect of %j', (document, dialect) => expect(dialectOf(document)).toBe(dialect));

test('jsonSchemaDialect names a draft, whose identifiers are then found', () => {
  const schemas = { Pair: { items: [{ $ref: '#name' }] }, Name: { $id: '#name', type: 'string' } };
  const document = documentOf('3.1.0', schemas, { jsonSchemaDialect: 'http://json-schema.org/draft-07/schema#' });
  expect([['a', 1], [1]].map(compile(document, ref('Pair').$ref).is)).toEqual([true, false]);
});

test('jsonSchemaDialect names a meta-schema, which must be known', () => {
  const document = documentOf('3.1.0', { Name }, { jsonSchemaDialect: 'urn:meta' });
  expect(() => openDocument(document)).toThrow(/Unknown dialect urn:meta.*\/jsonSchemaDialect/s);
  const $vocabulary = { 'https://json-schema.org/draft/2020-12/vocab/core': true };
  const schemas = { 'urn:meta': { $schema: openapi31.uri, $vocabulary } };
  expect(compile(document, ref('Name').$ref, { schemas }).is(1)).toBe(true);
});

test('identifiers are found wherever a document holds a schema, and nowhere else', () => {
  const anchors = [];
  const holder = () => ({ schema: { $anchor: `a${anchors.push(0)}`, const: anchors.length } });
  const content = () => ({ 'text/plain': { ...holder(), encoding: { part: { headers: { 'x-id': holder() } } } } });
  const decoy = { schema: { $anchor: 'a1' } };
  const item = (callbacks) => ({
    parameters: [holder(), { content: content() }],
    post: {
      requestBody: { content: content() },
      responses: { 200: { headers: { 'x-rate': holder() }, content: content() }, 'x-a': { headers: { a: decoy } } },
      callbacks,
    },
  });
  const api = openDocument({
    openapi: '3.1.0',
    paths: { '/a': item({ done: { '{$url}': item() } }), 'x-a': { parameters: [decoy] } },
    webhooks: { born: item() },
    components: {
      parameters: { a: holder() },
      headers: { a: holder() },
      requestBodies: { a: { content: content() } },
      responses: { a: { content: content() } },
      callbacks: { a: { '{$url}': item() } },
      pathItems: { a: item() },
      examples: { a: decoy },
    },
  });
  expect(anchors.length).toBeGreaterThan(40);
  for (let number = 1; number <= anchors.length; number++)
    expect([number, 0].map(api.compile(`#a${number}`).is)).toEqual([true, false]);
});

test('a component with an $id is a resource, and may have its own $schema', () => {
  const Old = { $schema: 'http://json-schema.org/draft-04/schema#', id: 'urn:old', maximum: 1, exclusiveMaximum: true };
  const Box = { $id: 'https://example.com/box', items: { $ref: '#/$defs/item' }, $defs: { item: { $ref: 'urn:old' } } };
  const api = openDocument(documentOf('3.1.0', { Old, Box }));
  for (const reference of [ref('Box').$ref, Box.$id])
    expect([[0], [1]].map(api.compile(reference).is)).toEqual([true, false]);
});

test('a document is read once for all its validators', () => {
  let readings = 0;
  const counted = defineKeyword({ name: 'counted', checkValue: () => void readings++ });
  const api = openDocument(documentOf('3.1.0', { A: { counted: true }, B: ref('A') }), { keywords: [counted] });
  for (const name of ['A', 'B', 'A']) api.compile(ref(name).$ref, { mode: 'read' });
  expect(readings).toBe(1);
});

test('other files are loaded relative to the document, in its dialect', async () => {
  const files = { 'file:///api/common.yaml': { Name } };
  const document = documentOf('3.0.3', { Name: { $ref: 'common.yaml#/Name' } });
  const api = openDocument(document, { baseUri: 'file:///api/main.yaml', loader: async (uri) => files[uri] });
  expect([null, 1].map((await api.load(ref('Name').$ref)).is)).toEqual([true, false]);
  expect(api.check().errors).toEqual([]);
});

test('a document among the schemas, or with a $ref of its own, sets the dialect', () => {
  const document = documentOf('3.0.3', { Name });
  expect([null, 1].map(compile(`api${ref('Name').$ref}`, { schemas: { api: document } }).is)).toEqual([true, false]);
  expect([null, 1].map(compile({ ...document, ...ref('Name') }).is)).toEqual([true, false]);
});

test.each(['3.0.3', '3.1.0'])('in %s a broken schema spoils no other, and check finds it', (version) => {
  const schemas = { Name, Bad: { minLength: -1 }, Lost: ref('Gone') };
  const api = openDocument(documentOf(version, schemas, { $schema: 'urn:for-editors' }));
  expect(api.compile(ref('Name').$ref).is('a')).toBe(true);
  expect(() => api.compile(ref('Bad').$ref)).toThrow(/minLength/);
  expect(faults(api.check())).toEqual([
    '/components/schemas/Bad/minLength too-small',
    '/components/schemas/Lost/$ref unresolved-reference',
  ]);
});

test('a document without schemas passes its check', () => {
  expect(openDocument(documentOf('3.1.0', {})).check().errors).toEqual([]);
});

test('mistakes are named', () => {
  const document = documentOf('3.1.0', { Name }, { paths: { '/a': null, '/b': { get: 'nonsense' } } });
  expect(() => compile(document)).toThrow(/whole OpenAPI document/);
  expect(() => compile(document, ref('Nome').$ref)).toThrow(/has nothing at \/components\/schemas\/Nome/);
  for (const other of [{ swagger: '1.2' }, null])
    expect(() => openDocument(other)).toThrow(/version 3.0.x, 3.1.x or 3.2.x/);
});

test.each(['3.0.3', '3.1.0'])('in %s check judges together only what applies to one value', (version) => {
  const schemas = {
    Name: { type: 'string', enum: ['a'], minLength: 5 },
    Age: { type: 'integer', enum: [1] },
    Code: { maxLength: 2 },
    Closed: { properties: { a: {} }, additionalProperties: false },
    Open: { required: ['b'], properties: { b: { type: 'string' } } },
  };
  const paths = { '/a': { parameters: [{ schema: { type: 'boolean' } }] } };
  const warningsWith = (more) => openDocument(documentOf(version, { ...schemas, ...more }, { paths })).check().warnings;
  expect(warningsWith({})).toEqual([]);
  expect(warningsWith({ Both: { allOf: [ref('Code'), ref('Name')] } })).toMatchObject([
    { code: 'contradiction', location: 'openapi.json#/components/schemas/Both/allOf/1/$ref' },
  ]);
});
