import { compile, ValidationError } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { DRAFT2020, errorsOf, messagesOf, thrownBy } from '../helpers';

const shape = (kind, member) => ({
  type: 'object',
  required: ['kind', member],
  additionalProperties: false,
  properties: { kind: { const: kind }, [member]: { type: 'number' } },
});
const shapes = { oneOf: [shape('circle', 'radius'), shape('square', 'side'), { type: 'null' }] };

test('an error is plain data, at the leaf, located through references', () => {
  const schema = {
    $id: 'https://example.com/s',
    properties: { 'a/b': { items: { $ref: '#/definitions/a b' } } },
    definitions: { 'a b': { minimum: 3 } },
  };
  expect(errorsOf(schema, { 'a/b': [5, 1] })).toStrictEqual([
    {
      code: 'too-small',
      keyword: 'minimum',
      message: 'must be at least 3, but is 1',
      instanceLocation: '/a~1b/1',
      keywordLocation: '/properties/a~1b/items/$ref/minimum',
      absoluteKeywordLocation: 'https://example.com/s#/definitions/a%20b/minimum',
      expected: 3,
      actual: 1,
      exclusive: false,
    },
  ]);
});

test.each([
  [{ type: ['string', 'null'] }, 1, 'must be a string or null, but is a number'],
  [{ enum: ['red', 'green'] }, 'gren', 'must be "red" or "green", but is "gren" (did you mean "green"?)'],
  [{ exclusiveMaximum: 1 }, 1, 'must be less than 1, but is 1'],
  [{ maxLength: 1 }, 'ab', 'must have at most 1 character, but has 2'],
  [{ format: 'date' }, 'soon', 'must be in the format "date", but is "soon": the date is not written as YYYY-MM-DD'],
  [{ uniqueItems: true }, [1, 2, 1], 'must have unique items, but items 0 and 2 are equal'],
  [{ items: [{}], additionalItems: false }, [1, 2], '/1 is an item too many'],
  [{ contains: { type: 'null' } }, [1], 'must have at least 1 item that is null, but has 0'],
  [{ dependencies: { a: ['b'] } }, { a: 1 }, 'must have the property "b", because it has "a"'],
  [
    { properties: { colour: {} }, additionalProperties: false },
    { Color: 1 },
    '/Color is not an allowed property (did you mean "colour"?)',
  ],
  [
    { propertyNames: { maxLength: 1 } },
    { ab: 1 },
    '/ab has an invalid name, which must have at most 1 character, but has 2',
  ],
  [{ type: 'string', enum: ['a'] }, 1, 'must be a string, but is a number'],
  [{ allOf: [{ required: ['a'] }, { required: ['a'] }] }, {}, 'must have the property "a"'],
  [{ allOf: [{ type: ['string', 'integer'] }, { type: 'string' }] }, null, 'must be a string, but is null'],
  [false, 1, 'is not allowed'],
])('%j on %j says: %s', (schema, data, message) => expect(messagesOf(schema, data)).toEqual([message]));

describe('a choice that fails', () => {
  test.each([
    [shapes, { kind: 'square', side: '1' }, '/side must be a number, but is a string'],
    [shapes, { kind: 'square' }, 'must have the property "side"'],
    [shapes, { kind: 'sqaure', side: 1 }, '/kind must be "square", but is "sqaure" (did you mean "square"?)'],
    [shapes, { side: 1 }, 'must have the property "kind"'],
    [shapes, 1, 'must be an object or null, but is 1'],
    [{ anyOf: [{ type: 'string' }, { type: 'array' }] }, 1, 'must be a string or an array, but is 1'],
    [
      { anyOf: [{ const: 'auto' }, { anyOf: [{ const: 'none' }, { type: 'integer' }] }] },
      'x',
      'must be "auto", "none" or an integer, but is "x"',
    ],
    [
      { anyOf: [{ type: 'string' }, { type: 'array', items: { type: 'string' } }] },
      ['a', 1],
      '/1 must be a string, but is a number',
    ],
    [
      { anyOf: [{ required: ['a'] }, { required: ['b'] }] },
      {},
      'matches none of the alternatives: must have the property "a"; or must have the property "b"',
    ],
    [
      { oneOf: [{ minimum: 1 }, { type: 'null' }, { maximum: 9 }] },
      5,
      'must match exactly one alternative, but matches several: 0 (it is at least 1) and 2 (it is at most 9)',
    ],
    [
      { $schema: DRAFT2020, anyOf: [{ properties: { a: { type: 'null' }, b: {} } }], unevaluatedProperties: false },
      { a: 1, b: 1 },
      '/a must be null, but is a number',
    ],
  ])('%#: reports what was meant', (schema, data, message) => expect(messagesOf(schema, data)).toEqual([message]));

  test('tells none from several', () => {
    const schema = { oneOf: [{ type: 'integer' }, { type: 'number' }] };
    expect(['x', 1].map((data) => errorsOf(schema, data)[0].code)).toEqual(['none-matched', 'several-matched']);
  });

  test('keeps the other branches under causes', () => {
    const [error] = errorsOf(shapes, { kind: 'square', side: '1' });
    expect(error.causes.map((cause) => cause.keywordLocation)).toEqual([
      '/oneOf/0/properties/kind/const',
      '/oneOf/2/type',
    ]);
  });
});

describe('options', () => {
  const schema = { items: { type: 'string' } };

  test('firstError stops at one, and onError gets each in order', () => {
    const seen = [];
    const validator = compile(schema, { onError: (error) => seen.push(error.instanceLocation) });
    expect(validator.validate([1, 2, 3]).errors).toHaveLength(3);
    expect(validator.validate([1, 2, 3], { firstError: true }).errors).toHaveLength(1);
    expect(seen).toEqual(['/0', '/1', '/2', '/0']);
  });

  test('messages are replaced by code', () => {
    const messages = { 'wrong-type': ({ expected }) => `doit être de type ${expected}`, 'too-few-items': 'trop court' };
    expect(messagesOf({ minItems: 2, ...schema }, [1], { messages })).toEqual([
      'trop court',
      '/0 doit être de type string',
    ]);
  });

  test('assert gives the data, or throws its errors', () => {
    expect(compile(schema).assert(['a'])).toEqual(['a']);
    const error = thrownBy(() => compile(schema).assert([1]));
    expect(error).toBeInstanceOf(ValidationError);
    expect(error).toMatchObject({ message: '/0 must be a string, but is a number', errors: [{ code: 'wrong-type' }] });
  });

  test.each([
    { mode: 'both' },
    { codegen: true },
    { limits: { maxDepth: 0 } },
    { dialects: [] },
    { formats: { a: 1 } },
    { formats: { a: async () => true } },
  ])('%j is refused', (options) => {
    expect(thrownBy(() => compile({}, options)).code).toBe('invalid-option');
  });

  test('a hot validator moves to generated code, also for a function that was taken from it', () => {
    const validator = compile(schema);
    const { is } = validator;
    expect(validator.backend).toBe('evaluator');
    expect(Array.from({ length: 500 }, (_, index) => [index % 2 ? 'a' : 1]).filter(is)).toHaveLength(250);
    expect(validator.backend).toBe('generated');
  });
});
