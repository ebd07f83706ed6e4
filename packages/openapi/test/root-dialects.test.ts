import { compile, openapi31, openDocument } from '@polyschema/openapi';
import { compile as compileAny, createEngine, generateModule } from 'polyschema';
import { bundle } from 'polyschema/tools';
import { describe, expect, test } from 'vitest';
import { documentOf, faults, ref } from './documents';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const DRAFT_2020 = 'https://json-schema.org/draft/2020-12/schema';
const Name = { type: 'string' };

describe.each([
  ['2020-12 in draft 7', DRAFT_7, { $schema: DRAFT_2020, prefixItems: [ref('Name')] }],
  ["OpenAPI's in draft 7", DRAFT_7, { $schema: openapi31.uri, prefixItems: [ref('Name')] }],
  ['draft 7 by default', undefined, { $schema: DRAFT_7, items: [ref('Name')] }],
  ['draft 7 in 2020-12', DRAFT_2020, { $schema: DRAFT_7, items: [ref('Name')] }],
])('%s', (_, jsonSchemaDialect, schema) => {
  const content = { json: { schema } };
  const item = { parameters: [{ schema }], post: { responses: { 200: { headers: { a: { schema } }, content } } } };
  const paths = { a: { ...item, put: { requestBody: { content }, callbacks: { done: { url: item } } } } };
  const schemas = {
    Name,
    Pair: schema,
    Alias: ref('Pair'),
    Box: { $schema: schema.$schema, properties: { a: { ...schema, $schema: undefined } } },
  };
  const document = documentOf('3.1.0', schemas, { jsonSchemaDialect, paths, webhooks: { born: item } });
  const api = openDocument(document);
  const verdicts = ({ is }) => [is(['a', 1]), is([1])];

  test.each([
    'components/schemas/Pair',
    'components/schemas/Alias',
    'components/schemas/Box/properties/a',
    'paths/a/parameters/0/schema',
    'paths/a/post/responses/200/headers/a/schema',
    'paths/a/put/requestBody/content/json/schema',
    'paths/a/put/callbacks/done/url/parameters/0/schema',
    'webhooks/born/post/responses/200/content/json/schema',
  ])('holds at %s', (pointer) => {
    expect(verdicts(api.compile(`#/${pointer}`))).toEqual([true, false]);
    expect(verdicts(compileAny(`api#/${pointer}`, { schemas: { api: document } }))).toEqual([true, false]);
  });

  test('holds in check', () => {
    const { errors, warnings } = api.check();
    expect([...errors, ...warnings]).toEqual([]);
  });

  test('holds in an emitted module', async () => {
    const { code } = generateModule(api.compile(ref('Pair').$ref), { errors: false });
    expect(verdicts(await import(`data:text/javascript,${encodeURIComponent(code)}`))).toEqual([true, false]);
  });
});

test('locations and anchors stay those of the document', () => {
  const schemas = { Old: { $schema: DRAFT_7, items: [{ $id: '#first', type: 'string' }] }, First: { $ref: '#first' } };
  const { errors } = compile(documentOf('3.1.0', schemas), ref('First').$ref).validate(1);
  expect(errors[0].absoluteKeywordLocation).toBe('openapi.json#/components/schemas/Old/items/0/type');
});

test("whether a reference hides its siblings is up to the schema's own dialect", () => {
  const passes = ($schema, jsonSchemaDialect, more?) => {
    const Short = { $schema, $ref: `urn:api${ref('Name').$ref}`, maxLength: 1, ...more };
    const document = documentOf('3.1.0', { Name, Short }, { jsonSchemaDialect });
    return compile(document, ref('Short').$ref, { baseUri: 'urn:api' }).is('long');
  };
  expect(passes(DRAFT_7, DRAFT_2020)).toBe(true);
  expect(passes(DRAFT_2020, DRAFT_7)).toBe(false);
  expect(passes(DRAFT_2020, DRAFT_7, { $id: 'urn:short' })).toBe(false);
});

test('check uses the meta-schema of the dialect, and an unknown one spoils only its schema', () => {
  const schemas = { Name, New: { $schema: DRAFT_2020, prefixItems: [] }, Odd: { $schema: 'urn:odd' } };
  const api = openDocument(documentOf('3.1.0', schemas, { jsonSchemaDialect: DRAFT_7 }));
  expect(faults(api.check())).toEqual([
    '/components/schemas/New/prefixItems too-few-items',
    '/components/schemas/Odd/$schema unknown-dialect',
  ]);
  expect(() => api.compile(ref('Odd').$ref)).toThrow(/Unknown dialect urn:odd/);
  expect(api.compile(ref('Name').$ref).is('a')).toBe(true);
});

test('$schema is ignored deeper in a schema, and in 3.0', () => {
  const inner = { $schema: DRAFT_7, prefixItems: [false] };
  expect(compile(documentOf('3.1.0', { A: { allOf: [inner] } }), ref('A').$ref).is([1])).toBe(false);
  const nullable = { $schema: DRAFT_7, type: 'string', nullable: true };
  expect(compile(documentOf('3.0.3', { A: nullable }), ref('A').$ref).is(null)).toBe(true);
});

test('a bundle keeps the meaning of a schema in another dialect', () => {
  const schemas = { Name, Pair: { $schema: DRAFT_2020, prefixItems: [ref('Name')] } };
  const engine = createEngine({ schemas: { api: documentOf('3.1.0', schemas, { jsonSchemaDialect: DRAFT_7 }) } });
  expect([['a'], [1]].map(compileAny(bundle(`api${ref('Pair').$ref}`, { engine }).schema).is)).toEqual([true, false]);
});
