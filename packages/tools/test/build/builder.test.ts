import { compile, createEngine, SchemaError } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { createBuilder } from '../../src/build';

/** Each case is a schema, the data that it takes, and the data that it refuses. */
const CASES = {
  scalars: (s) => [s.anyOf([s.string({ minLength: 2 }), s.integer(), s.boolean()]), ['ab', 1, true], ['a', 1.5, null]],
  bounds: (s) => [s.number({ exclusiveMinimum: 0, exclusiveMaximum: 1 }), [0.5], [0, 1]],
  'tighter inclusive bounds': (s) => [
    s.number({ minimum: 1, exclusiveMinimum: 0, maximum: 2, exclusiveMaximum: 3 }),
    [1, 2],
    [0.5, 2.5],
  ],
  'equal bounds': (s) => [s.number({ minimum: 1, exclusiveMinimum: 1 }), [2], [1]],
  constants: (s) => [s.oneOf([s.const(null), s.enum(['a', { b: 1 }])]), [null, 'a', { b: 1 }], ['b', {}]],
  nullable: (s) => [s.nullable(s.enum(['a'])), ['a', null], ['b']],
  never: (s) => [s.array(s.never()), [[]], [[1]]],
  not: (s) => [s.allOf([s.unknown(), s.not(s.null())]), [1], [null]],
  tuple: (s) => [s.tuple([s.string(), s.null()]), [['a', null]], [['a'], ['a', null, 1], [null, 'a']]],
  'tuple with a rest': (s) => [s.tuple([s.string()], { rest: s.null() }), [['a'], ['a', null]], [[], ['a', 1]]],
  'empty tuple': (s) => [s.tuple([]), [[]], [[1]]],
  record: (s) => [s.record(s.null(), { minProperties: 1 }), [{ a: null }], [{}, { a: 1 }]],
  object: (s) => [
    s.object(
      { a: s.null(), b: s.optional(s.null()), member: s.optional(s.null()) },
      { additionalProperties: false, patternProperties: { '^x': s.string() }, dependentRequired: { b: ['member'] } },
    ),
    [{ a: null }, { a: null, b: null, member: null, x1: '' }],
    [{}, { a: null, b: null }, { a: null, d: null }, { a: null, x1: 1 }],
  ],
  'object without members': (s) => [s.object({}), [{ a: 1 }], [[]]],
  'a member called __proto__': (s) => [s.object({ ['__proto__']: s.null() }), [JSON.parse('{"__proto__":null}')], [{}]],
  'an awkward name': (s) => [s.array(s.define('a/b ~%é', s.null())), [[null]], [[1]]],
  recursion: (s) => [s.record(s.recursive('List', (self) => s.array(self))), [{ a: [[], [[]]] }], [{ a: [[1]] }]],
  'mutual recursion': (s) => [
    s.recursive('A', (a) => s.array(s.recursive('B', (b) => s.record(s.anyOf([a, b]))))),
    [[{ a: [{}], b: { b: {} } }]],
    [[[]], [{ a: [1] }]],
  ],
  'a part with an identifier': (s) => [
    s.array({ ...s.recursive('A', (a) => s.array(a)), [s.null().$schema.includes('-04') ? 'id' : '$id']: 'urn:a' }),
    [[[[]]]],
    [[[1]]],
  ],
};

describe.each(['draft4', 'draft6', 'draft7', 'draft2019', 'draft2020'])('for %s', (draft) => {
  const s = createBuilder(draft);

  test.each(Object.keys(CASES))('%s', (name) => {
    const [schema, good, bad] = CASES[name](s);
    expect(JSON.parse(JSON.stringify(schema))).toStrictEqual(schema);
    expect(createEngine().inspect(schema).root.dialect.name).toBe(draft);
    expect([...good, ...bad].filter(compile(schema, { checkSchemas: true }).is)).toEqual(good);
  });

  test('an annotation beside a reference is not hidden', () => {
    const schema = s.object({ a: s.annotate(s.define('A', s.null()), { title: 'Here' }) });
    expect(compile(schema).annotate({ a: null }).annotations.at('/a')).toEqual({ title: ['Here'] });
  });
});

const s = createBuilder();

test('a definition is written once, at the root, and the parts stay as they were', () => {
  const name = s.define('Name', s.string());
  const before = structuredClone(name);
  const $ref = '#/definitions/Name';
  expect(s.object({ first: name, others: s.optional(s.array(name)) }, { title: undefined })).toStrictEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: { first: { $ref }, others: { type: 'array', items: { $ref } } },
    required: ['first'],
    definitions: { Name: { type: 'string' } },
  });
  expect(name).toStrictEqual(before);
});

test('readOnly and writeOnly members follow the mode', () => {
  const id = s.readOnly(s.define('Id', s.integer()));
  const user = s.object({ id, password: s.writeOnly(s.string()), seen: s.readOnly(s.optional(s.boolean())) });
  const data = [{ id: 1 }, { password: '' }, { id: 1, password: '' }];
  expect(['read', 'write', undefined].map((mode) => data.filter(compile(user, { mode }).is))).toEqual(
    data.map((one) => [one]),
  );
});

test('if, contains and ref', () => {
  const schema = s.if(s.string(), { then: s.ref('urn:a'), else: s.array(s.unknown(), { contains: s.null() }) });
  const { is } = compile(schema, { schemas: { 'urn:a': s.const('a') } });
  expect(['a', 'b', [1, null], [1]].filter(is)).toEqual(['a', [1, null]]);
});

test.each([
  [() => s.anyOf([s.define('A', s.null()), s.define('A', s.string())]), /Two different definitions have the name "A"/],
  [() => s.object({ a: createBuilder('draft4').null() }), /\/properties\/a must be a schema built for draft7/],
  [() => s.object({ a: undefined }), /\/properties\/a must be a schema/],
  [() => s.array({ type: 'string' }), /\/items must be a schema/],
  [() => s.array(), /"items" needs a value/],
  [() => s.object(), /"object" needs an object/],
  [() => s.enum([]), /"enum" needs an array that is not empty/],
  [() => s.string({ minLenght: 1 }), /draft7 has no keyword "minLenght"/],
  [() => s.recursive('A', () => {}), /The definition "A" must be a schema/],
  [() => s.recursive('A', s.null()), /"recursive" needs a function/],
  [() => s.define('', s.null()), /needs a name/],
  [() => createBuilder('draft5'), /must be one of draft4/],
])('a mistake is named: %s', (build, message) => {
  expect(build).toThrow(message);
  expect(build).toThrow(SchemaError);
});

test('an embedded part keeps its draft and its definitions inside a literal', () => {
  const s = createBuilder('draft2020');
  const list = s.recursive('List', (self) => s.tuple([s.string()], { rest: self }));
  const { is } = compile({ items: s.embed(list, 'urn:list') });
  expect([[['a', ['b']]], [['a', [1]]], [[1]]].map(is)).toEqual([true, false, false]);
  expect(() => s.embed(list, '#list')).toThrow(/without a fragment/);
});
