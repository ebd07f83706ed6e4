import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDocument } from '@polyschema/openapi';
import { compile, createEngine, defineDialect, defineKeyword, dialects, draft7, openapi30 } from 'polyschema';
import { loadSchema } from 'polyschema/node';
import { describe, expect, onTestFinished, test } from 'vitest';

const URI = 'https://example.com/api.json';
const documentOf = (openapi, schemas, rest = {}) => ({ openapi, components: { schemas }, ...rest });
const at = (name) => `${URI}#/components/schemas/${name}`;

describe.each([
  ['3.0', documentOf('3.0.3', { It: { type: 'string', nullable: true } }), null, 1],
  ['3.1', documentOf('3.1.0', { It: { unevaluatedProperties: false } }), {}, { a: 1 }],
  [
    '3.2',
    documentOf('3.2.0', { It: { prefixItems: [false] } }, { $schema: 'https://example.com/for-editors' }),
    [],
    [1],
  ],
  [
    '3.1 in draft 4',
    documentOf(
      '3.1.0',
      { It: { maximum: 1, exclusiveMaximum: true } },
      { jsonSchemaDialect: 'http://json-schema.org/draft-04/schema#' },
    ),
    0,
    1,
  ],
])('a document of %s is read in its dialect', (_, document, good, bad) => {
  const expectRead = ({ is }) => expect([is(good), is(bad)]).toEqual([true, false]);
  const schema = { $ref: at('It') };

  test('among the schemas', () => expectRead(compile(schema, { schemas: { [URI]: document } })));
  test('when it is retrieved', () =>
    expectRead(compile(schema, { retrieve: (uri) => (uri === URI ? document : undefined) })));
  test('when it is loaded', async () =>
    expectRead(await createEngine({ loader: async (uri) => (uri === URI ? document : undefined) }).load(schema)));
  test('with a reference at its root', () => expectRead(compile({ ...document, $ref: '#/components/schemas/It' })));
  test('in an engine that lacks some of the dialects', () =>
    expectRead(
      compile(schema, {
        dialects: dialects.filter(({ name }) => !/openapi3[02]/.test(name)),
        schemas: { [URI]: document },
      }),
    ));
});

test('loadSchema reads a document, and the files that it refers to, in its dialect', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'openapi-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'api.json'), JSON.stringify(documentOf('3.0.3', { Name: { $ref: 'name.yaml' } })));
  writeFileSync(join(folder, 'name.yaml'), 'type: string\nnullable: true\n');
  const { is } = await loadSchema(`${join(folder, 'api.json')}#/components/schemas/Name`);
  expect([is(null), is(1)]).toEqual([true, false]);
});

test("a default dialect that extends the document's is kept", () => {
  const odd = defineKeyword({ name: 'odd', validate: (_, data) => data % 2 === 1 });
  const mine = defineDialect({ uri: 'urn:mine', extends: openapi30, keywords: [odd] });
  const schemas = { [URI]: documentOf('3.0.3', { It: { odd: true } }) };
  expect([1, 2].map(compile(at('It'), { defaultDialect: mine, schemas }).is)).toEqual([true, false]);
});

test.each([
  { openapi: '4.0.0' },
  { openapi: '3.10.0' },
  { openapi: 3.1 },
  { swagger: '1.2' },
  { openapi: 'next', paths: {} },
])('%j is refused', (document) => {
  expect(() => createEngine().add(document, URI)).toThrow(/Unknown version .* 3\.2\.x/);
});

test('a keyword that is called openapi makes no document', () => {
  expect(createEngine().inspect({ type: 'string', openapi: { hidden: true } }).root.dialect.uri).toBe(draft7.uri);
});

describe('what is no schema', () => {
  const response = {
    description: 'A pet',
    content: { 'application/json': { schema: { $ref: '#/components/schemas/Pet' } } },
  };
  const Pet = { type: 'object', properties: { name: {} }, example: { name: 'Rex' }, 'x-extra': { type: 'null' } };
  const document = {
    openapi: '3.1.0',
    info: { title: 'Pets' },
    paths: { '/pets': { get: { responses: { 200: response, 404: { $ref: '#/components/responses/Gone' } } } } },
    components: {
      schemas: { Pet },
      responses: { Gone: response },
      headers: { 'x-rate': { schema: {} } },
      'x-more': { A: { type: 'null' } },
    },
    'x-shared': { B: { type: 'null' } },
  };
  const ok = '/paths/~1pets/get/responses/200';
  const body = '/content/application~1json';
  const options = { schemas: { [URI]: document } };

  test.each([
    ['', 'a whole OpenAPI document', '/components/schemas/Pet'],
    ['/components', 'the components', '/components/schemas/Pet'],
    ['/components/schemas', 'a collection of schemas', '/components/schemas/Pet'],
    ['/components/headers/x-rate', 'a header', '/components/headers/x-rate/schema'],
    ['/components/schemas/Pet/properties', 'the value of "properties"', '/components/schemas/Pet'],
    ['/components/schemas/Pet/example', 'the value of "example"', '/components/schemas/Pet'],
    ['/info', 'a part that describes the API', '/components/schemas/Pet'],
    [ok, 'a response', `${ok}${body}/schema`],
    [ok + body, 'a media type', `${ok}${body}/schema`],
    ['/paths/~1pets/get/responses/404', 'a response', `/components/responses/Gone${body}/schema`],
  ])('#%s is refused as %s', (pointer, name, near) => {
    const message = expect.stringContaining(`is ${name}, not a schema. Name a schema, such as "#${near}"`);
    const refusal = expect.objectContaining({ code: 'invalid-schema', message });
    expect(() => compile(`${URI}#${pointer}`, options)).toThrow(refusal);
    expect(() => compile({ items: { $ref: `${URI}#${pointer}` } }, options)).toThrow(refusal);
  });

  test('a document that is given as the schema is refused', () => {
    expect(() => compile(document)).toThrow(/whole OpenAPI document/);
    expect(() => compile({ swagger: '2.0' })).toThrow(/has no schemas/);
  });

  test.each(['/x-shared/B', '/components/x-more/A', '/components/schemas/Pet/x-extra'])('#%s may be one', (pointer) => {
    expect([null, 1].map(compile(`${URI}#${pointer}`, options).is)).toEqual([true, false]);
  });

  test('the whole can still be checked', () => {
    expect(createEngine().check(document).errors).toEqual([]);
    expect(openDocument(document).check().errors).toEqual([]);
  });
});

test('a duplicate $id stops only the references that use it, and check reports it', () => {
  const schemas = {
    A: { $id: 'urn:twice', type: 'null' },
    B: { $id: 'urn:twice' },
    C: { type: 'string' },
    D: { $ref: 'urn:twice' },
  };
  const api = openDocument(documentOf('3.1.0', schemas));
  expect(api.compile('#/components/schemas/C').is(1)).toBe(false);
  expect([null, 1].map(api.compile('#/components/schemas/A').is)).toEqual([true, false]);
  expect(() => api.compile('#/components/schemas/D')).toThrow(expect.objectContaining({ code: 'duplicate-uri' }));
  expect(api.check().errors).toContainEqual(expect.objectContaining({ code: 'duplicate-uri' }));
});
