import { createEngine } from 'polyschema';
import { compile, openDocument } from 'polyschema/openapi';
import { describe, expect, test } from 'vitest';

const PET = '#/components/schemas/Pet';
const inputOf = (validator, target = 'draft-07') => validator['~standard'].jsonSchema.input({ target });

describe.each([
  [{ openapi: '3.0.3' }, { type: 'string', nullable: true }],
  [{ openapi: '3.1.0' }, { type: ['string', 'null'] }],
  [{ openapi: '3.1.0', jsonSchemaDialect: 'http://json-schema.org/draft-07/schema#' }, { type: ['string', 'null'] }],
  [{ openapi: '3.2.0' }, { type: ['string', 'null'] }],
])('a validator out of %j', (head, Name) => {
  const Pet = {
    type: 'object',
    required: ['id', 'name'],
    properties: { id: { type: 'integer', readOnly: true }, name: { $ref: '#/components/schemas/Name' } },
    xml: { name: 'pet' },
  };
  const schema = { type: 'array', items: { $ref: PET } };
  const paths = { '/pets': { get: { responses: { 200: { content: { 'application/json': { schema } } } } } } };
  const document = { ...head, paths, components: { schemas: { Pet, Name } } };
  const pets = [{ name: null }, { id: 1, name: 'a' }, { name: 1 }];

  test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])('gives Standard JSON Schema for %s', async (target) => {
    const verdicts = (validator, values = pets) =>
      values.map(createEngine({ defaultDialect: 'openapi30' }).compile(inputOf(validator, target)).is);
    const api = openDocument(document);
    expect(verdicts(api.compile(PET))).toEqual([false, true, false]);
    expect(verdicts(await api.load(PET, { mode: 'write' }))).toEqual([true, false, false]);
    expect(verdicts(compile(document, PET, { mode: 'write' }))).toEqual([true, false, false]);
    const list = api.compile('#/paths/~1pets/get/responses/200/content/application~1json/schema');
    expect(verdicts(list, [[pets[1]], pets])).toEqual([true, false]);
  });
});

test('so does one of a schema alone, and the option toJsonSchema still counts', () => {
  expect(inputOf(compile({ type: 'null' }), 'draft-04').type).toBe('null');
  expect(inputOf(compile({}, { toJsonSchema: () => ({ title: 'own' }) }))).toEqual({ title: 'own' });
});
