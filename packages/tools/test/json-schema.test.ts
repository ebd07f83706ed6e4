import { defineKeyword } from '@polyschema/core';
import { dataReferences, errorMessages } from '@polyschema/keywords';
import { toJsonSchema } from '@polyschema/tools';
import { v1 } from '@polyschema/v1';
import { describe, expect, it } from 'vitest';
import { createEngine, D7, D2020, expectVerdicts, failsWith, frozen } from './support';

const string = { type: 'string' };

function written(schema, target = 'draft-07', options = {}) {
  const { jsonSchema } = createEngine({ toJsonSchema, ...options }).compile(frozen(schema))['~standard'];
  return jsonSchema.input({ target });
}

it('leaves a plain schema as it is, in a copy', () => {
  const schema = { title: 'A', properties: { a: { ...string, default: 'x', 'x-widget': 'area' } }, required: ['a'] };
  expect(written(schema)).toEqual({ $schema: D7, ...schema });
  expect(written(schema, 'draft-2020-12')).toEqual({ $schema: D2020, ...schema });
  expect(Object.isFrozen(written(schema).required)).toBe(false);
});

it('gives an object for a boolean schema', () => {
  expect([written(true), written(false)]).toEqual([{ $schema: D7 }, { $schema: D7, not: {} }]);
});

it('takes in what is needed of other documents, and nothing else', () => {
  const schemas = { 'urn:x:common': { definitions: { 'a/b c': string, unused: {} } } };
  const schema = { $id: 'urn:x:main', items: [{ $ref: 'urn:x:common#/definitions/a~1b%20c' }, { $ref: '#' }] };
  expect(written(schema, 'draft-2020-12', { schemas })).toEqual({
    $schema: D2020,
    prefixItems: [{ $ref: '#/$defs/a_b_c' }, { $ref: '#' }],
    $defs: { a_b_c: string },
  });
});

it('brings 2020-12 down to draft 7', () => {
  const schema = {
    $schema: D2020,
    $ref: '#/$defs/base',
    properties: { pair: { prefixItems: [string], items: false } },
    dependentRequired: { pair: ['id'] },
    unevaluatedProperties: false,
    $defs: { base: { properties: { id: string } } },
  };
  expect(written(schema)).toEqual({
    $schema: D7,
    allOf: [{ $ref: '#/definitions/base' }],
    properties: { pair: { items: [string], additionalItems: false }, id: true },
    dependencies: { pair: ['id'] },
    additionalProperties: false,
    definitions: { base: { properties: { id: string } } },
  });
});

it('writes OpenAPI 3.0 without references', () => {
  const properties = {
    a: { $ref: '#/definitions/a' },
    b: { const: 1 },
    c: { type: 'array' },
    d: { exclusiveMinimum: 0 },
  };
  const definitions = { a: { type: ['string', 'null'], examples: ['x'], $comment: 'gone' } };
  expect(written({ properties, definitions }, 'openapi-3.0').properties).toEqual({
    a: { ...string, nullable: true, example: 'x' },
    b: { enum: [1] },
    c: { type: 'array', items: {} },
    d: { minimum: 0, exclusiveMinimum: true },
  });
});

describe.each(['draft-2020-12', 'draft-07', 'draft-04'])('for %s it heeds', (target) => {
  const beside = { $ref: '#/definitions/a', minLength: 2, definitions: { a: string } };
  const user = { required: ['id', 'secret'], properties: { id: { readOnly: true }, secret: { writeOnly: true } } };
  const nullable = { allOf: [string], nullable: true };
  const range = defineKeyword({ name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) });

  it.each([
    ['a reference that hides', beside, {}, ['a'], [1]],
    ['refSiblings', beside, { refSiblings: true }, ['ab'], ['a', 1]],
    ['keywords of a later draft', { prefixItems: [false], unevaluatedProperties: false }, {}, [[1], { a: 1 }], []],
    ['the mode "write"', user, { mode: 'write' }, [{ secret: 1 }], [{}, { id: 1, secret: 1 }]],
    [
      'the mode "read"',
      { anyOf: [{ ...user, type: 'object' }, { type: 'null' }] },
      { mode: 'read' },
      [{ id: 1 }, null],
      [{ id: 1, secret: 1 }],
    ],
    [
      'a mark in the other outcome of a condition',
      { if: { required: ['a'] }, then: { required: ['id'] }, else: { properties: user.properties } },
      { mode: 'write' },
      [{ a: 1, id: 1 }, {}],
      [{ a: 1 }, { id: 1 }],
    ],
    [
      'a mark on an item that another schema describes',
      { items: { required: ['id'] }, allOf: [{ items: { properties: user.properties } }] },
      { mode: 'write' },
      [[{}]],
      [[{ id: 1 }]],
    ],
    [
      'a mark on the items beside contains',
      { contains: { required: ['id'] }, items: { properties: user.properties } },
      { mode: 'write' },
      [[{}]],
      [[], [{ id: 1 }]],
    ],
    [
      'that a mark means nothing in a negation',
      { not: { $ref: '#/properties/user' }, properties: { user } },
      { mode: 'write' },
      [{ secret: 1, user: { secret: 1 } }],
      [{ id: 1, secret: 1 }, { user: { id: 1, secret: 1 } }],
    ],
    [
      'a mode beside looseNullable',
      { required: ['id'], allOf: [user], nullable: true },
      { mode: 'write', defaultDialect: 'openapi30', looseNullable: true },
      [null, { secret: 1 }],
      [{}, { id: 1, secret: 1 }],
    ],
    ['nullable', { ...string, nullable: true }, { defaultDialect: 'openapi30' }, [null], [1]],
    ['nullable without a type', nullable, { defaultDialect: 'openapi30' }, ['a'], [null]],
    ['looseNullable', nullable, { defaultDialect: 'openapi30', looseNullable: true }, ['a', null], [1]],
    ["Swagger's file", { type: 'file' }, { defaultDialect: 'swagger20' }, [1], []],
    ['a keyword that expands', { range: [1, 2] }, { keywords: [range] }, [1], [0, 3]],
  ])('%s', (_, schema, options, valid, invalid) => {
    expectVerdicts(written(schema, target, options), { valid, invalid });
  });
});

describe.each(['draft-2019-09', 'draft-07', 'draft-04', 'openapi-3.0'])(
  'for %s, no item is evaluated under',
  (target) => {
    it.each([
      ['dependentSchemas', D2020, { a: { items: true } }],
      ['dependentSchemas', D2020, { a: { allOf: [{ unevaluatedItems: true }] } }],
      ['dependentSchemas', D2020, { a: { contains: true } }],
      ['dependencies', D2020, { a: { items: true } }],
      ['propertyDependencies', v1.uri, { a: { x: { items: true } } }],
    ])('%s in %s: %j', (keyword, $schema, value) => {
      const result = written({ $schema, [keyword]: value, unevaluatedItems: string }, target);
      expectVerdicts(result, { valid: [['a'], { a: 'x' }], invalid: [[1]] });
    });
  },
);

describe('patterns', () => {
  it.each([
    ['^a\\-b$', '^a-b$', 'a-b', 'ab'],
    ['^[a\\-c]\\_\\@$', '^[a\\-c]_@$', '-_@', 'b_@'],
    ['\\A(?P<a>x)\\z', '^(x)$', 'x', 'Axz'],
    ['^\\Qa.b\\E\\:é\\t$', '^a\\.b:é\\x09$', 'a.b:é\t', 'axb:é\t'],
    ['^(?s)a.$', '^a[\\s\\S]$', 'a\n', 'a'],
    ['^a[]?$', '^a[^\\s\\S]?$', 'a', 'a]'],
    ['^\\u00e9\\u{1F600}\\ud83d\\ude00+$', '^é😀😀+$', 'é😀😀😀', 'é😀'],
    ['^[\\u005e\\u002d\\u005d\\b]\\u002a\\cJ$', '^[\\^\\-\\]\\x08]\\*\\x0a$', '\b*\n', '\b\n'],
    ['^[^\\u{d800}-\\u{dfff}]$', '^[^\\ud800-\\udfff]$', '😀', '\ud800'],
    ['^[\\u{d83d}\\u{de00}]$', '^[\\ud83d\\u{de00}]$', '\ud83d', '😀'],
    ['^(a)(?<=a)(?<n>b)\\k<n>1$', '^(a)(?<=a)(b)(?:\\2)1$', 'abb1', 'aba1'],
    ['^(a)\\1\\u0030$', '^(a)\\1\\x30$', 'aa0', 'aa'],
    ['^\\\\u0041[(?<a>\\]]\\p{L}\\/\\x41$', undefined, '\\u0041<é/A', 'A<é/A'],
  ])('writes %s as other languages read it too', (pattern, portable = pattern, matching, other) => {
    const result = written({ pattern, patternProperties: { [pattern]: string } });
    expect([result.pattern, ...Object.keys(result.patternProperties)]).toEqual([portable, portable]);
    expect([matching, other].map((text) => new RegExp(portable, 'u').test(text))).toEqual([true, false]);
    expectVerdicts({ pattern }, { valid: [matching], invalid: [other] });
  });

  it('keeps apart those that are written alike', () => {
    const patternProperties = { 'a\\-': { minimum: 1 }, 'a\\u002d': { maximum: 3 }, 'a-': { multipleOf: 2 } };
    const [valid, invalid] = [[2], [0, 4, 3]].map((values) => values.map((value) => ({ 'a-': value })));
    expectVerdicts(written({ patternProperties }), { valid, invalid });
  });

  it('respells those that stand for unevaluatedProperties', () => {
    const schema = { $schema: D2020, patternProperties: { '\\Ax\\-': string }, unevaluatedProperties: false };
    expect(written(schema).allOf[0].patternProperties).toEqual({ '^x-': true });
  });
});

describe.each([
  ['draft-2020-12', '$defs'],
  ['draft-07', 'definitions'],
])('for the SDKs of OpenAI and Anthropic, %s', (target, keyword) => {
  const id = { type: 'integer', readOnly: true };
  const definitions = { id, anything: true };
  const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
  const closed = (properties) => object(properties, { required: Object.keys(properties), additionalProperties: false });
  function body(schema) {
    const { $schema: _, ...rest } = written({ definitions, ...schema }, target, { mode: 'write', refSiblings: true });
    return rest;
  }

  it.each([
    id,
    { $ref: '#/definitions/id' },
    { allOf: [id, { title: 'Key' }] },
    { description: 'Its key', allOf: [{ $ref: '#/definitions/id' }] },
    { anyOf: [id, { ...string, readOnly: true }] },
  ])('has no member %j in a closed object', (member) => {
    expect(body(closed({ id: member, name: string }))).toEqual(closed({ name: string }));
  });

  it.each([
    [{}, [{ other: 1 }], []],
    [{ additionalProperties: { type: 'integer' } }, [{ other: 1 }], []],
    [{ additionalProperties: false, patternProperties: { '^i': {} } }, [{ it: 1 }], [{ other: 1 }]],
    [{ propertyNames: { maxLength: 4 } }, [{ name: 'a' }], [{ other: 1 }]],
  ])('forbids the name of a member beside %j', (more, valid, invalid) => {
    const result = body(object({ id, old: false, name: string }, more));
    expect(result.properties).toEqual({ name: string });
    expectVerdicts(result, { valid, invalid: [{ id: 1 }, { old: 1 }, ...invalid] });
  });

  it('has no boolean for an item, a branch or a definition', () => {
    const array = (items) => ({ type: 'array', items });
    const schema = object({
      a: true,
      b: array(true),
      c: array(id),
      d: { anyOf: [id, string] },
      e: { $ref: '#/definitions/anything' },
      f: { oneOf: [false, true] },
    });
    expect(body(schema)).toEqual({
      ...object({
        a: {},
        b: array({}),
        c: { ...array({ type: 'null' }), maxItems: 0 },
        d: { anyOf: [string] },
        e: { $ref: `#/${keyword}/anything` },
        f: { oneOf: [{}] },
      }),
      [keyword]: { anything: {} },
    });
  });

  it('keeps the length of a tuple', () => {
    const tuple = { $schema: D2020, type: 'array', prefixItems: [string, string], items: false };
    expect(written(tuple, target).items).not.toBe(false);
    expectVerdicts(written(tuple, target), { valid: [['a', 'b']], invalid: [['a', 'b', null]] });
    expectVerdicts(written({ ...tuple, maxItems: 1 }, target), { valid: [['a']], invalid: [['a', 'b']] });
  });

  describe('has in the root what that only refers to', () => {
    const tree = ($ref) => object({ next: { $ref } }, { title: 'Tree' });
    const definitions = { alias: { $ref: '#/definitions/tree' }, tree: tree('#/definitions/tree'), none: false };

    it.each([{ $ref: '#/definitions/tree' }, { $ref: '#/definitions/alias' }, { allOf: [definitions.alias] }])(
      '%j',
      (root) => expect(body({ ...root, definitions })).toEqual(tree('#')),
    );

    it('with its own annotations, which the levels below do not get', () => {
      const below = tree(`#/${keyword}/tree`);
      expect(body({ ...definitions.alias, title: 'Root', definitions })).toEqual({
        ...below,
        title: 'Root',
        [keyword]: { tree: below },
      });
    });

    it('also if that is false', () => {
      expect(body({ $ref: '#/definitions/none', definitions })).toEqual({ not: {} });
    });

    it('but not if it demands more', () => {
      const result = written({ ...definitions.alias, minProperties: 1, definitions }, target, { refSiblings: true });
      expectVerdicts(result, { valid: [{ next: {} }], invalid: [{}, { next: 1 }] });
    });
  });
});

it('leaves a forbidden member out of a closed object of OpenAPI 3.0, and keeps it in an open one', () => {
  const open = { type: 'object', properties: { id: { readOnly: true } } };
  const propertiesOf = (schema) => written(schema, 'openapi-3.0', { mode: 'write' }).properties;
  expect([open, { ...open, additionalProperties: false }].map(propertiesOf)).toEqual([{ id: { not: {} } }, {}]);
});

it('takes the mode from its options, for the graph of an engine without one', () => {
  const graph = createEngine().inspect({ required: ['id'], properties: { id: { readOnly: true } } });
  expect(toJsonSchema(graph, 'draft-07', { mode: 'write' })).toEqual({ $schema: D7, properties: { id: false } });
  expect(toJsonSchema(graph, 'draft-07').required).toEqual(['id']);
});

it('leaves out messages, and refuses only the values that come from the data', () => {
  const options = { vocabularies: [dataReferences, errorMessages] };
  expect(written({ minimum: 1, errorMessage: 'too few' }, 'draft-07', options)).toEqual({ $schema: D7, minimum: 1 });
  const schema = { items: { minimum: { $data: '1/0' } } };
  expect(() => written(schema, 'draft-07', options)).toThrow(failsWith('cannot-rewrite', /"minimum"/));
});

const byCode = (name) => ({ keywords: [defineKeyword({ name, validate: () => true })] });
const marked = { properties: { id: { readOnly: true } } };

it.each([
  [{}, 'draft-03', {}, 'invalid-option', /Unsupported target: "draft-03"/],
  [
    { items: { even: true } },
    'draft-07',
    byCode('even'),
    'cannot-rewrite',
    /"even" is checked by code.*\/items\/even/s,
  ],
  [{ minimum: 1 }, 'draft-07', byCode('minimum'), 'cannot-rewrite', /"minimum" is checked by code/],
  [{ $schema: D2020, contains: {}, minContains: 2 }, 'draft-07', {}, 'cannot-rewrite', /draft-07 has no way/],
  [{ items: { $ref: '#' } }, 'openapi-3.0', {}, 'cannot-rewrite', /refers to itself/],
  [{ anyOf: [marked, {}] }, 'draft-07', { mode: 'write' }, 'cannot-rewrite', /may overlap/],
  [{ contains: marked }, 'draft-07', { mode: 'write' }, 'cannot-rewrite', /a mark under "contains"/],
  [{ required: ['id'], dependencies: { a: marked } }, 'draft-07', { mode: 'write' }, 'cannot-rewrite', /some data/],
  [{ ...marked, oneOf: [{ required: ['id'] }, {}] }, 'draft-07', { mode: 'write' }, 'cannot-rewrite', /may overlap/],
])('refuses %j for %s', (schema, target, options, code, message) => {
  expect(() => written(schema, target, options)).toThrow(failsWith(code, message));
});
