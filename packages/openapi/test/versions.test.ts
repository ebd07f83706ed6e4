import { createEngine } from '@polyschema/core';
import { compile, dialectOf, openapi30, openapi31, openapi32, openDocument, swagger20 } from '@polyschema/openapi';
import { describe, expect, test } from 'vitest';

const broken = { minLength: -1 };
const placesOf = (document) =>
  openDocument(document)
    .check()
    .errors.map(({ instanceLocation }) => instanceLocation);

describe('Swagger 2.0', () => {
  const Pet = {
    type: 'object',
    discriminator: 'kind',
    required: ['id', 'kind'],
    properties: { id: { format: 'int32', readOnly: true } },
  };
  const responses = { 200: { schema: { type: 'file' }, headers: { 'X-Rate': { type: 'integer' } } } };
  const parameters = [
    { in: 'body', name: 'pet', schema: { $ref: '#/definitions/Pet' } },
    { in: 'query', name: 'q', type: 'string', required: true },
  ];
  const document = { swagger: '2.0', paths: { '/pets': { post: { parameters, responses } } }, definitions: { Pet } };

  test('compiles definitions, bodies and files', () => {
    const { is } = compile(document, '#/paths/~1pets/post/parameters/0/schema');
    expect([is({ id: 1, kind: 'a' }), is({ id: 2 ** 31, kind: 'a' })]).toEqual([true, false]);
    expect(compile(document, '#/definitions/Pet', { mode: 'write' }).is({ kind: 'a' })).toBe(true);
    expect(compile(document, '#/paths/~1pets/post/responses/200/schema').is('bytes')).toBe(true);
    expect(dialectOf({ swagger: 2 })).toBe(swagger20);
  });

  test('checks every schema', () => {
    expect(placesOf(document)).toEqual([]);
    const faulty = {
      definitions: { A: { oneOf: [{}] } },
      parameters: { b: { schema: broken } },
      responses: { c: { schema: broken } },
    };
    expect(placesOf({ swagger: '2.0', ...faulty }).sort()).toEqual([
      '/definitions/A/oneOf',
      '/parameters/b/schema/minLength',
      '/responses/c/schema/minLength',
    ]);
  });
});

describe('check in OpenAPI 3.0', () => {
  const check = (It) => placesOf({ openapi: '3.0.3', components: { schemas: { It, Name: {} } } });

  test('ignores what stands beside a reference', () => {
    const reference = { $ref: '#/components/schemas/Name', type: 'array', const: 1, description: 5 };
    expect(check({ ...reference })).toEqual([]);
    expect(check({ properties: { a: reference } })).toEqual([]);
    expect(check({ $ref: 5 })).toEqual(['/components/schemas/It/$ref']);
  });

  test.each(['$id', '$defs', 'examples', 'const', 'prefixItems', 'unevaluatedProperties', 'dependentRequired'])(
    'reports %s',
    (name) => {
      expect(check({ properties: { a: { [name]: {} } } })).toEqual([`/components/schemas/It/properties/a/${name}`]);
    },
  );

  test('gives the same verdicts in an engine that knows no other dialect', () => {
    const engine = createEngine({ dialects: [openapi30] });
    const schemas = [{ not: { const: 1 } }, { multipleOf: 0 }, { items: { $ref: '#', const: 1 } }];
    expect(schemas.map((schema) => engine.check(schema).valid)).toEqual([false, false, true]);
  });

  test('allows definitions, which a bundle needs', () => {
    expect(check({ definitions: { a: { type: 'string' } } })).toEqual([]);
  });

  test('reports each of many faults in one schema', () => {
    const It = { type: 'array', const: 1, title: 1, description: 1, examples: [], properties: { a: { title: 1 } } };
    expect(check(It)).toHaveLength(6);
  });
});

describe('OpenAPI 3.2', () => {
  test('finds the schemas in its new places', () => {
    const headers = { h: { schema: broken } };
    const stream = {
      itemSchema: broken,
      itemEncoding: { headers },
      prefixEncoding: [{ encoding: { a: { headers } } }],
    };
    const operation = { requestBody: { content: { 'a/b': { schema: broken } } } };
    const paths = { '/': { query: operation, additionalOperations: { COPY: operation } } };
    expect(placesOf({ openapi: '3.2.0', paths, components: { mediaTypes: { stream } } })).toHaveLength(5);
  });

  test('resolves references against $self', () => {
    const schemas = { A: { $ref: 'name.json' }, B: { $ref: 'https://example.com/v2/api#/components/schemas/A' } };
    const document = { openapi: '3.2.0', $self: 'https://example.com/v2/api', components: { schemas } };
    const options = { schemas: { 'https://example.com/v2/name.json': { type: 'string' } } };
    expect(['a', 1].map(compile(document, '#/components/schemas/B', options).is)).toEqual([true, false]);
  });

  test('defaultMapping picks the branch for an unknown tag', () => {
    const oneOf = ['Cat', 'Other'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
    const Pet = {
      oneOf,
      discriminator: { propertyName: 'kind', defaultMapping: 'Other' },
      xml: { nodeType: 'element' },
    };
    const document = {
      openapi: '3.2.0',
      components: { schemas: { Pet, Cat: { required: ['lives'] }, Other: { required: ['name'] } } },
    };
    const missing = (kind) => compile(document, '#/components/schemas/Pet').validate({ kind }).errors[0].expected;
    expect(['Cat', 'Newt', 'Pet'].map(missing)).toEqual(['lives', 'name', 'name']);
    expect(placesOf(document)).toEqual([]);
    expect(placesOf({ ...document, openapi: '3.1.0' })).toHaveLength(2);
  });

  test('may name the dialect of 3.1', () => {
    expect(dialectOf({ openapi: '3.2.0', jsonSchemaDialect: openapi31.uri })).toBe(openapi32);
  });
});

test.each(['3.1/dialect/2024-11-10', '3.2/dialect/2026-01-01'])('%s works as $schema', (path) => {
  const schema = {
    $schema: `https://spec.openapis.org/oas/${path}`,
    $id: 'urn:inner',
    prefixItems: [{ type: 'null' }],
  };
  expect(compile(schema, { checkSchemas: true }).is([1])).toBe(false);
  expect(compile({ allOf: [schema] }, { defaultDialect: 'draft7' }).is([1])).toBe(false);
});
