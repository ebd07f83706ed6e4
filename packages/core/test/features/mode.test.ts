import { compile, defineKeyword } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { DRAFT2020, messagesOf, verdict, verdictEverywhere } from '../helpers';

describe('one schema for both directions', () => {
  const user = {
    definitions: { id: { type: 'integer', readOnly: true } },
    allOf: [
      { properties: { id: { $ref: '#/definitions/id' }, password: { allOf: [{ writeOnly: true }] } } },
      { required: ['id', 'name', 'password'] },
    ],
  };

  test.each([
    ['write', { name: 'a', password: 'p' }, true],
    ['write', { id: 1, name: 'a', password: 'p' }, false],
    ['write', { name: 'a' }, false],
    ['read', { id: 1, name: 'a' }, true],
    ['read', { id: 1, name: 'a', password: 'p' }, false],
    [undefined, { id: 1, name: 'a' }, false],
  ])('in mode %s, %j is %s', (mode, data, valid) => expect(verdict(user, data, { mode })).toBe(valid));

  test('a condition means the same in every mode', () => {
    const schema = {
      properties: { id: { readOnly: true } },
      not: { required: ['id'] },
      if: { required: ['id'] },
      then: false,
    };
    expect(verdict(schema, {}, { mode: 'write' })).toBe(true);
  });

  test.each([
    {
      properties: { password: { writeOnly: true, pattern: '\\d', format: 'email', enum: ['hunter22'], quotes: true } },
    },
    {
      allOf: [
        { properties: { password: { writeOnly: true } } },
        { additionalProperties: { anyOf: [{ const: 1 }, { type: 'null' }] } },
      ],
    },
    { properties: { password: { writeOnly: true } }, const: {}, not: {}, quotes: true },
    { writeOnly: true, additionalProperties: { const: 1 } },
  ])('a write-only value is in no error of %j', (schema) => {
    const quotes = defineKeyword({ name: 'quotes', validate: (_, data) => `bad: ${JSON.stringify(data)}` });
    const validator = compile(schema, { keywords: [quotes] });
    const data = { password: 'hunter-x' };
    expect(validator.is(data)).toBe(false);
    expect(JSON.stringify([validator.validate(data), validator.output(data, 'verbose')])).not.toContain('hunter-x');
  });
});

const secret = { writeOnly: true };
const id = { properties: { id: { readOnly: true } } };

test.each([
  [
    'in a sibling, one level down',
    { allOf: [{ properties: { u: id } }, { properties: { u: { required: ['id'] } } }] },
    { u: {} },
  ],
  ['in a sibling, for items', { allOf: [{ items: id }, { items: { required: ['id'] } }] }, [{}]],
  ['by a pattern', { patternProperties: { '^id$': { readOnly: true } }, required: ['id'] }, {}],
  ['under then', { if: true, then: id, required: ['id'] }, {}],
  ['in a branch', { oneOf: [id], required: ['id'] }, {}],
  [
    'as one of two ways to name a thing',
    { ...id, oneOf: [{ required: ['id'] }, { required: ['name'] }] },
    { name: 'x' },
  ],
])('a member that is marked %s is not required', (_, schema, data) =>
  expect(verdict(schema, data, { mode: 'write' })).toBe(true),
);

test('a mark in one branch does not speak for another', () => {
  const schema = { anyOf: [{ ...id, required: ['a'] }, { required: ['id'] }] };
  expect(verdict(schema, {}, { mode: 'write' })).toBe(false);
});

test.each([
  { anyOf: [{ required: ['id'], properties: { p: secret } }, { required: ['id'] }] },
  { properties: { p: { anyOf: [{ type: 'string', ...secret }, { type: 'null' }] } } },
  { if: { required: ['p'] }, then: { properties: { p: secret } } },
  { dependencies: { p: { properties: { p: secret } } } },
  { $schema: DRAFT2020, properties: { id: true }, unevaluatedProperties: secret },
])('a response is refused with a write-only value, and strip takes it out, under %j', (schema) => {
  const data = { id: 1, p: 'hunter2' };
  expect(verdict(schema, data, { mode: 'read' })).toBe(false);
  expect(messagesOf(schema, data, { mode: 'read' })).toEqual([
    expect.stringMatching(/^\/p is write-only and must not be returned/),
  ]);
  expect(compile(schema, { mode: 'read' }).normalize(data, { strip: true })).toEqual({
    valid: true,
    errors: [],
    value: { id: 1 },
  });
});

test.each([
  [
    { properties: { p: { $ref: '#/definitions/s', ...secret } }, definitions: { s: { pattern: '^x' } } },
    { p: 'hunter2' },
  ],
  [
    {
      $schema: DRAFT2020,
      contentMediaType: 'application/json',
      contentSchema: { properties: { p: { ...secret, pattern: '^x' } } },
    },
    '{"p":"hunter2"}',
  ],
  [
    { properties: { p: secret }, repeated: true },
    { p: 'hunter2', q: 'other' },
  ],
])('a write-only value stays out of the errors of %j', (schema, data) => {
  const repeated = defineKeyword({ name: 'repeated', validate: (_, { p }) => ({ path: ['q'], expected: p }) });
  const { errors } = compile(schema, { assertContent: true, keywords: [repeated] }).validate(data);
  expect(errors).toHaveLength(1);
  expect(JSON.stringify(errors)).not.toContain('hunter2');
});

test('a branch annotates once, though a mode applies it twice', () => {
  const { annotations } = compile({ anyOf: [{ title: 'A', ...id }] }, { mode: 'write' }).annotate({});
  expect(annotations.all()).toHaveLength(1);
});

test('marks in definitions that fan out need no exponential work', () => {
  const level = (index) => ({
    anyOf: [
      { allOf: [{ $ref: `#/definitions/${index + 1}` }], properties: { [`p${index}`]: { readOnly: true } } },
      { $ref: `#/definitions/${index + 1}` },
    ],
  });
  const definitions = { ...Array.from({ length: 40 }, (_, index) => level(index)), 40: {} };
  expect(
    [{}, { p39: 1 }].map((data) => verdict({ definitions, $ref: '#/definitions/0' }, data, { mode: 'write' })),
  ).toEqual([true, false]);
});

describe('a member is exempt exactly when a subschema in force marks it', () => {
  const union = [
    { properties: { kind: { const: 'a' }, id: { readOnly: true } } },
    { properties: { kind: { const: 'b' } } },
  ];
  const below = union.map(({ properties: { kind, ...owner } }) => ({
    properties: { kind, owner: { properties: owner } },
  }));

  test.each([
    [{ required: ['id'], oneOf: union }, { kind: 'a' }, true],
    [{ required: ['id'], oneOf: union }, { kind: 'b' }, false],
    [{ allOf: [{ required: ['id'] }, { oneOf: union }] }, { kind: 'a' }, true],
    [{ allOf: [{ required: ['id'] }, { oneOf: union }] }, { kind: 'a', id: 1 }, false],
    [{ required: ['id'], if: false, then: id }, {}, false],
    [{ required: ['id'], dependencies: { a: id } }, { a: 1 }, true],
    [{ allOf: [{ additionalProperties: { required: ['id'] } }, { additionalProperties: id }] }, { x: {} }, true],
    [{ additionalProperties: { required: ['id'] }, allOf: [{ patternProperties: { '^x': id } }] }, { x: {} }, true],
    [{ additionalProperties: { required: ['id'] }, allOf: [{ patternProperties: { '^x': id } }] }, { y: {} }, false],
    [{ items: { required: ['id'] }, allOf: [{ items: [id] }] }, [{}, { id: 1 }], true],
    [{ items: { required: ['id'] }, allOf: [{ items: [id] }] }, [{}, {}], false],
    [{ properties: { owner: { required: ['id'] } }, oneOf: below }, { kind: 'a', owner: {} }, true],
    [{ properties: { owner: { required: ['id'] } }, oneOf: below }, { kind: 'b', owner: {} }, false],
  ])('%j on %j', (schema, data, valid) => expect(verdictEverywhere(schema, data, { mode: 'write' })).toBe(valid));

  test('and errors do not ask for it because its branch has another fault', () => {
    expect(messagesOf({ required: ['id'], oneOf: union }, { kind: 'c' }, { mode: 'write' })).toEqual([
      '/kind must be "a" or "b", but is "c"',
    ]);
  });
});
