import { compile } from 'polyschema';
import { expect, test } from 'vitest';
import { DRAFT2020, errorsOf, messagesOf, range } from '../helpers';

const parcel = { properties: { kind: { const: 'parcel' } } };

test.each([
  [{ not: { required: ['legacy'] } }, { legacy: 1 }, 'must not have the property "legacy"'],
  [{ not: { required: ['a', 'b'] } }, { a: 1, b: 1 }, 'is not allowed (when "a" is present and "b" is present)'],
  [{ not: { enum: ['root', 'admin'] } }, 'root', 'must not be "root" or "admin"'],
  [{ not: { type: 'null' } }, null, 'must not be null'],
  [{ not: { pattern: '^_' } }, '_a', 'must not match the pattern "^_"'],
  [{ not: { anyOf: [{ required: ['a'] }, { required: ['b'] }] } }, { b: 1 }, 'must not have the property "a" or "b"'],
  [{ not: parcel }, { kind: 'parcel' }, 'is not allowed (when "kind" is "parcel")'],
  [{ not: parcel }, {}, 'is not allowed (when "kind" is absent)'],
  [{ not: {} }, 1, 'is not allowed'],
  [{ contains: { const: 'openid' } }, ['email'], 'must have at least 1 item that is "openid", but has 0'],
  [
    { contains: { ...parcel, required: ['kind'] } },
    [],
    'must have at least 1 item that has a "kind" that is "parcel", but has 0',
  ],
  [
    { contains: { type: 'array', items: { type: 'null' } } },
    [1, [1]],
    'must have at least 1 matching item, but has 0; the nearest is item 1: /0 must be null, but is a number',
  ],
  [
    { oneOf: [{ required: ['user', 'password'] }, { required: ['key', 'secret'] }] },
    {},
    'matches none of the alternatives: must have the properties "user" and "password"; or must have the properties "key" and "secret"',
  ],
  [
    { anyOf: range(6, (index) => ({ minimum: index + 1 })) },
    0,
    `matches none of the alternatives: ${range(4, (index) => `must be at least ${index + 1}, but is 0`).join('; or ')}; or one of 2 more`,
  ],
  [
    { oneOf: [{ required: ['file'] }, { required: ['url'] }] },
    { file: 1, url: 1 },
    'must match exactly one alternative, but matches several: 0 ("file" is present) and 1 ("url" is present)',
  ],
  [
    { oneOf: ['^A$', '^B$'].map((pattern) => ({ properties: { n: { pattern } } })) },
    { n: 'Z' },
    '/n matches none of the alternatives: must match the pattern "^A$", but is "Z"; or must match the pattern "^B$", but is "Z"',
  ],
  [
    { format: 'date-time' },
    '2024-01-01T10:00:00',
    'must be in the format "date-time", but is "2024-01-01T10:00:00": the time zone is missing',
  ],
  [
    { if: parcel, then: { required: ['kg'] } },
    { kind: 'parcel' },
    'must have the property "kg" (when "kind" is "parcel")',
  ],
  [
    { if: parcel, else: { required: ['to'] } },
    { kind: 'note' },
    'must have the property "to" (unless "kind" is "parcel")',
  ],
  [
    { dependencies: { card: { properties: { cvv: { type: 'string' } } } } },
    { card: 1, cvv: 1 },
    '/cvv must be a string, but is a number (when "card" is present)',
  ],
  [{ type: 'string' }, new Date(0), 'must be a string, but is a date'],
])('%j on %j says: %s', (schema, data, message) => expect(messagesOf(schema, data)).toEqual([message]));

test('different demands are never merged, and the same one always is', () => {
  const needing = (...scopes) => ({ allOf: scopes.map((scope) => ({ contains: { const: scope } })) });
  expect([errorsOf(needing('a', 'b'), []).length, errorsOf(needing('a', 'a'), []).length]).toEqual([2, 1]);
});

test('wording never decides which errors are given', () => {
  const schema = { anyOf: [{ type: 'string' }, { type: 'null' }] };
  const [plain, reworded] = [undefined, { 'wrong-type': 'x', 'none-matched': 'y' }].map((messages) =>
    errorsOf(schema, 1, { messages }).map(({ code, expected, causes }) => [code, expected, causes.length]),
  );
  expect(reworded).toEqual(plain);
});

test('the schema behind an error is one call away, and a message function gets it', () => {
  const age = { title: 'Age', minimum: 0 };
  const schema = {
    $schema: DRAFT2020,
    properties: { age: { $ref: '#/$defs/age' } },
    additionalProperties: false,
    $defs: { age },
  };
  const validator = compile(schema, { messages: { 'too-small': (_, { title }) => `${title} is too low` } });
  const [tooSmall, unexpected] = JSON.parse(JSON.stringify(validator.validate({ age: -1, x: 1 }).errors));
  expect([tooSmall.message, validator.schemaOf(tooSmall), validator.schemaOf(unexpected)]).toEqual([
    'Age is too low',
    age,
    schema,
  ]);
});

test('the messages of one call are laid over those of the validator, and leave no trace', () => {
  const { validate } = compile({ type: 'object', required: ['a'] }, { messages: { 'missing-property': 'fehlt' } });
  const messageOf = (data, messages?) => validate(data, { messages }).errors[0].message;
  const phrases = { typeName: (name) => `<${name}>` };
  expect([
    messageOf(1, { 'wrong-type': 'falsch' }),
    messageOf({}, { 'wrong-type': 'falsch' }),
    messageOf(1, { phrases }),
    messageOf(1),
  ]).toEqual(['falsch', 'fehlt', 'must be <object>, but is <number>', 'must be an object, but is a number']);
});

test.each([
  [{ type: 'integer' }, 1.5, 'must be an integer, but is a fraction'],
  [{ const: 1 }, { toJSON() {} }, 'must be 1, but is an object'],
  [
    { anyOf: [{ required: ['url'] }, { anyOf: [{ required: ['host'] }, { required: ['port'] }] }] },
    {},
    'must have the property "url", "host" or "port"',
  ],
  [
    { patternProperties: { '^[a-z]+$': {} }, additionalProperties: false },
    { A: 1 },
    '/A has an invalid name, which must match the pattern "^[a-z]+$"',
  ],
  [{ enum: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11] }, 0, 'must be 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 or 11, but is 0'],
])('%j on %j says what to change', (schema, data, message) => {
  expect(messagesOf(schema, data)).toEqual([message]);
});
