import { toAjvErrors } from '@polyschema/adapters/ajv';
import { errorMessages } from '@polyschema/keywords';
import Ajv from 'ajv';
import Ajv2020 from 'ajv/dist/2020';
import { compile, defineKeyword } from 'polyschema';
import { expect, test } from 'vitest';

const $schema = 'https://json-schema.org/draft/2020-12/schema';
const string = { type: 'string' };
const options = { formats: { short: /^.$/ }, schemas: { 'urn:example:other': { properties: { a: string } } } };

function both(schema, data) {
  const ajv = new (schema.$schema ? Ajv2020 : Ajv)({ allErrors: true, strict: false, ...options });
  ajv.validate(schema, data);
  return [toAjvErrors(compile(schema, { ...options, assertFormats: true }).validate(data).errors), ajv.errors];
}

test.each([
  [string, 1],
  [{ type: ['string', 'null'] }, 1],
  [{ enum: [1, 'a'] }, 2],
  [{ const: { a: 1 } }, 2],
  [{ minimum: 2 }, 1],
  [{ maximum: 2 }, 3],
  [{ exclusiveMinimum: 2 }, 2],
  [{ exclusiveMaximum: 2 }, 2],
  [{ multipleOf: 2 }, 3],
  [{ minLength: 2 }, 'a'],
  [{ maxLength: 1 }, 'ab'],
  [{ pattern: '^a\\d/' }, 'b'],
  [{ format: 'short' }, 'ab'],
  [{ minItems: 1 }, []],
  [{ maxItems: 0 }, [1]],
  [{ uniqueItems: true }, [1, 2, 1]],
  [{ contains: string }, []],
  [{ items: string }, [1, 'a', 2]],
  [{ items: false }, [1, 2]],
  [{ items: [true, false] }, [1, 2]],
  [{ items: { items: [true], additionalItems: false } }, [[1, 2, 3], [1], [1, 2]]],
  [{ $schema, prefixItems: [true], items: false }, [1, 2, 3]],
  [{ $schema, prefixItems: [true], unevaluatedItems: false }, [1, 2, 3]],
  [{ minProperties: 1 }, {}],
  [{ maxProperties: 0 }, { a: 1 }],
  [{ required: ['a', 'b'] }, {}],
  [{ dependencies: { a: ['b'] } }, { a: 1 }],
  [{ $schema, dependentRequired: { a: ['b'] } }, { a: 1 }],
  [{ properties: { a: { additionalProperties: false } } }, { a: { 'b/c': 1, d: 2 } }],
  [{ $schema, unevaluatedProperties: false }, { a: 1 }],
  [{ additionalProperties: string }, { a: 1 }],
  [{ properties: { a: false } }, { a: 1 }],
  [{ properties: { 'a/b ~': string } }, { 'a/b ~': 1 }],
  [{ propertyNames: { maxLength: 1 } }, { ab: 1 }],
  [false, 1],
  [{ not: {} }, 1],
  [{ allOf: [{ minimum: 2 }, { multipleOf: 2 }] }, 1],
  [{ anyOf: [string, { type: 'null' }] }, 1],
  [{ oneOf: [{ required: ['a'] }, { required: ['b'] }] }, {}],
  [{ oneOf: [{}, {}, {}] }, 1],
  [{ $id: 'urn:example:root', items: string }, [1]],
  [{ items: { $ref: '#/definitions/a' }, definitions: { a: string } }, [1]],
  [{ items: { $ref: 'urn:example:other#' } }, [{ a: 1 }]],
])('%j on %j gives the errors of Ajv', (schema, data) => {
  const [ours, theirs] = both(schema, data);
  expect(ours).toEqual(theirs);
});

test.each([
  [{ if: string, then: { minLength: 2 } }, 'a'],
  [{ anyOf: [string, { properties: { a: string } }] }, { a: 1 }],
  [{ contains: string }, [1]],
  [{ oneOf: [{}, string, {}] }, 1],
])('%j on %j gives just the one of them that matters', (schema, data) => {
  const [ours, theirs] = both(schema, data);
  expect(ours).toHaveLength(1);
  expect(theirs).toContainEqual(ours[0]);
});

test('an error that Ajv does not have keeps its message', () => {
  const keywords = [
    defineKeyword({ name: 'even', validate: () => ({ code: 'constructor', message: 'must be even' }) }),
  ];
  expect(toAjvErrors(compile({ even: true }, { keywords }).validate(1).errors)).toEqual([
    { instancePath: '', schemaPath: '#/even', keyword: 'even', params: {}, message: 'must be even' },
  ]);
});

test('a message that was replaced stays, and the others become those of Ajv', () => {
  const properties = { a: { ...string, errorMessage: 'text, please' }, b: { minimum: 1 }, c: false, d: string };
  const messages = { 'too-small': 'more, please', 'unexpected-property': 'not this one' };
  const validator = compile({ properties }, { vocabularies: [errorMessages], messages });
  const errors = toAjvErrors(validator.validate({ a: 1, b: 0, c: 1, d: 1 }).errors);
  expect(errors.map(({ keyword, params, message }) => [keyword, params, message])).toEqual([
    ['type', { type: 'string' }, 'text, please'],
    ['minimum', { comparison: '>=', limit: 1 }, 'more, please'],
    ['false schema', {}, 'not this one'],
    ['type', { type: 'string' }, 'must be string'],
  ]);
});
