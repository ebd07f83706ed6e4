import { compile, defineKeyword } from 'polyschema';
import { dataReferences } from 'polyschema/keywords';
import { openapi31 } from 'polyschema/openapi';
import { describe, expect, test, vi } from 'vitest';
import { BACK_ENDS, DRAFT2020, range } from '../helpers';

const ALL = { defaults: true, coerce: true, removeAdditional: true };
const apply = defineKeyword({ name: 'apply', transform: (change, value) => change(value) });
const from = defineKeyword({ name: 'from', contextual: true, transform: (name, _, { parent }) => parent[name] });
const reversed = (object) => Object.fromEntries(Object.entries(object).reverse());

describe.each(BACK_ENDS)('codegen: %s', (codegen) => {
  const make = (schema, options?) =>
    compile(schema, { codegen, keywords: [apply, from], vocabularies: [dataReferences], ...options });

  /** The value of a valid result, after checking that it is the same in place and with the keys in another order. */
  function normalized(schema, data, options = ALL, engineOptions?) {
    const { normalize } = make(schema, engineOptions);
    const result = normalize(data, options);
    expect(normalize(structuredClone(data), { ...options, inPlace: true })).toEqual(result);
    if (data?.constructor === Object) expect(normalize(reversed(data), options).value).toEqual(result.value);
    return result.valid ? result.value : 'invalid';
  }

  test.each([
    ['sorts', (items) => items.toSorted((a, b) => a.id - b.id), [{ id: 2 }, { id: 1 }], [{ id: 1 }, { id: 2 }]],
    ['removes duplicates', (items) => [...new Set(items)], [1, 1, 2], [1, 2]],
    ['wraps', (value) => ({ value }), { value: 1 }, { value: { value: 1 } }],
    ['unwraps', ({ value }) => value, { value: { value: 1 } }, { value: 1 }],
    ['swaps', ({ a, b }) => ({ a: b, b: a }), { a: [1], b: [2, 3] }, { a: [2, 3], b: [1] }],
  ])('the result of a transform that %s takes the place of the value', (_, change, data, expected) => {
    expect(normalized({ apply: change }, data)).toEqual(expected);
    expect(normalized({ properties: { a: { apply: change } } }, { a: data })).toEqual({ a: expected });
  });

  test('what a transform gives is not changed', () => {
    const shared = Object.freeze({});
    expect(normalized({ apply: () => shared, properties: { a: { default: 1 } } }, {})).toEqual({ a: 1 });
  });

  const hash = vi.fn((text) => `#${text}`);
  const base = () => ({ properties: { password: { apply: hash } } });
  const ref = { $ref: '#/$defs/base' };
  test.each([
    { allOf: [ref], oneOf: [{ allOf: [ref] }] },
    { allOf: [base()], oneOf: [{ allOf: [base()] }] },
    { oneOf: [{ ...ref, required: ['z'] }, ref] },
    { anyOf: [ref], if: true, then: { anyOf: [ref] }, dependentSchemas: { password: ref } },
    { ...ref, maxProperties: 1, properties: { spoils: { default: 1 } } },
    {
      oneOf: [
        { ...ref, required: ['y'] },
        { ...ref, required: ['z'] },
      ],
    },
  ])('a transform meets a value once under %j', (schema) => {
    hash.mockClear();
    const { valid, value } = make({ $schema: DRAFT2020, $defs: { base: base() }, ...schema }).normalize({
      password: 'p',
    });
    expect([hash.mock.calls, value]).toEqual([[['p']], { password: valid ? '#p' : 'p' }]);
  });

  test('and once when another has moved it, but once for each place', () => {
    let count = 0;
    const items = { apply: (text) => `${text}${++count}` };
    const schema = { items, anyOf: [{ apply: (list) => list.toReversed(), items: { $ref: '#/items' } }] };
    expect(make(schema).normalize(['a', 'a', 'b']).value).toEqual(['b3', 'a2', 'a1']);
  });

  test.each([
    [{ default: 0, apply: (time) => new Date(time) }, {}],
    [{ default: { at: 0 }, properties: { at: { apply: (time) => new Date(time) } } }, {}],
    [
      { default: 0, type: 'object' },
      { defaults: true, coerce: (time) => new Date(time) },
    ],
  ])('each call gets a date of its own from %j', (member, options) => {
    const { normalize } = make({ properties: { member } });
    const dates = range(3, () => normalize({}, options).value.member).map((value) => value.at ?? value);
    expect([new Set(dates).size, dates[0]]).toEqual([3, new Date(0)]);
  });

  test('as JavaScript, an instance with private state keeps it when it is changed', () => {
    class Account {
      #id = 7;
      count = '2';
      get id() {
        return this.#id;
      }
      get next() {
        return this.count + 1;
      }
    }
    const properties = { id: { const: 7 }, count: { type: 'integer' }, next: { const: 3 }, role: { default: 'user' } };
    const { normalize } = make({ required: ['id'], properties }, { values: 'javascript' });
    for (const inPlace of [false, true]) {
      const given = new Account();
      const { valid, value } = normalize(given, { ...ALL, inPlace });
      expect([valid, value.id, value instanceof Account, { ...value }]).toEqual([
        true,
        7,
        true,
        { count: 2, role: 'user' },
      ]);
      expect(given.role).toBe(inPlace ? 'user' : undefined);
    }
  });

  const optional = (more) => ({ anyOf: [{ type: 'integer', ...more }, { type: 'null' }] });
  const [integer, to] = [{ type: 'integer' }, optional({ minimum: { $data: '1/from' } })];
  test.each([
    { properties: { from: integer, to } },
    { properties: { from: optional({}), to: optional({ minimum: { $data: '/from' } }) } },
    { properties: { from: optional({ maximum: { $data: '1/to' } }), to } },
    { oneOf: [{ properties: { from: integer, to: optional({ minimum: { $data: '/from' } }) } }] },
    { properties: { to }, if: true, then: { properties: { from: integer } } },
  ])('a reference sees its neighbour coerced under %j', (schema) => {
    expect(normalized(schema, { to: '5', from: '4' })).toEqual({ from: 4, to: 5 });
    expect(normalized(schema, { to: '3', from: '4' })).toBe('invalid');
  });

  test('a reference to a cousin sees it coerced, as a contextual transform does its neighbour', () => {
    const cousins = { a: { items: optional({ minimum: { $data: '2/b/0' } }) }, b: { items: integer } };
    expect(normalized({ items: { properties: cousins } }, [{ a: ['5'], b: ['4'] }])).toEqual([{ a: [5], b: [4] }]);
    expect(normalized({ items: { properties: cousins } }, [{ a: ['3'], b: ['4'] }])).toBe('invalid');
    expect(normalized({ properties: { a: { from: 'b' }, b: integer } }, { a: 0, b: '4' })).toEqual({ a: 4, b: 4 });
  });

  test.each([5, '5'])('a default that would spoil %j through a reference is left out', (given) => {
    const properties = {
      from: { default: 10 },
      to: { ...integer, minimum: { $data: '1/from' } },
      unit: { default: 'm' },
    };
    expect(normalized({ properties }, { to: given })).toEqual({ to: 5, unit: 'm' });
  });

  test('which of the rival changes is made does not hang on the order of keys', () => {
    const filled = { properties: { x: { default: 1 } } };
    const both = { properties: { a: { required: ['x'] }, b: { required: ['x'] } } };
    expect(normalized({ properties: { a: filled, b: filled }, not: both }, { b: {}, a: {} })).toEqual({
      a: { x: 1 },
      b: {},
    });
    expect(normalized({ properties: {}, minProperties: 1 }, { b: 1, a: 1 }, { removeAdditional: 'all' })).toEqual({
      b: 1,
    });
  });

  describe.each([true, 'all'])('the tag of a discriminator, with removeAdditional: %j', (removeAdditional) => {
    const closed = (more) => ({ additionalProperties: removeAdditional === 'all', properties: { kind: {}, ...more } });
    const $defs = { Card: closed({ network: { default: 'visa' } }), Cash: closed({ amount: integer }) };
    const schema = {
      $defs,
      anyOf: [{ $ref: '#/$defs/Card' }, { $ref: '#/$defs/Cash' }],
      discriminator: { propertyName: 'kind' },
    };
    const pay = (data) => normalized(schema, data, { ...ALL, removeAdditional }, { defaultDialect: openapi31 });

    test('picks the branch', () => expect(pay({ kind: 'Cash', amount: '5' })).toEqual({ kind: 'Cash', amount: 5 }));

    test('keeps another branch from removing what it could not mend', () => {
      const kept = { kind: 'Cash', amount: 'x', network: 'visa' };
      expect(pay({ kind: 'Cash', amount: 'x' })).toEqual(removeAdditional === 'all' ? kept : 'invalid');
    });
  });

  const text = { type: 'string' };
  test.each([
    [{ properties: { a: { ...text, default: 'x' }, b: text } }, { a: null, b: '' }, { a: 'x' }],
    [{ properties: { tags: { type: 'array' } } }, { tags: null }, {}],
    [{ additionalProperties: false }, { stray: null }, {}],
    [{ required: ['a'] }, { a: '' }, 'invalid'],
    [{ dependencies: { a: ['b'] } }, { a: null }, {}],
    [{ properties: { address: { required: ['city'] } } }, { address: { city: '' } }, {}],
    [{ items: { properties: { a: text } } }, [null, { a: null }], [null, {}]],
    [
      { properties: { a: { type: ['string', 'null'] }, b: { enum: ['', 'x'] }, c: { const: {} } } },
      { a: null, b: '', c: {} },
    ],
    [{ properties: { a: optional({}) } }, { a: null }],
    [{ properties: { a: { const: { b: null } } } }, { a: { b: null } }],
    [{ anyOf: [{ properties: { a: { type: 'null' } } }] }, { a: null }],
    [
      { oneOf: [{ required: ['x'], properties: { a: { type: 'null' } } }, { properties: { a: integer } }] },
      { a: null },
      {},
    ],
    [{ properties: { a: { default: '' } } }, { a: null }, { a: '' }],
    [{ properties: { a: { type: 'object' } } }, { a: '{"b":null,"c":1}' }, { a: { c: 1 } }],
    [{}, { unknown: { a: null }, day: new Date(0) }],
  ])('with absent values, %j takes %j', (schema, data, expected = data) => {
    const options = { absent: [null, '', {}], defaults: true, coerce: 'array', parseJson: true };
    expect(normalized(schema, data, options)).toEqual(expected);
  });

  test('a default that coercion wraps is not filled in inside itself', () => {
    const list = {
      patternProperties: { '^.$': { type: 'array' } },
      properties: { b: { items: [true, { $ref: '#' }] } },
    };
    const schema = { allOf: [list, { properties: { b: { default: 1 } } }] };
    expect(normalized(schema, {}, { coerce: 'array', createObjects: true })).toEqual({ b: [1] });
  });
});

test('absent must be a list, and names a change', () => {
  const { normalize } = compile({ properties: { a: { default: 1 } } });
  expect(() => normalize({}, { absent: null })).toThrow('absent must be a list of values, such as [null], not null');
  expect(normalize({ a: null }, { absent: [null] }).value).toEqual({});
});
