import { compile, LimitError } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, DRAFT2020 } from '../helpers';

const ALL = { defaults: true, coerce: true, removeAdditional: true };
const closed = (first, properties) => ({ required: [first], additionalProperties: false, properties });
const normalized = (schema, data, options) => compile(schema).normalize(data, options).value;

test('the winning branch alone leaves a trace', () => {
  const schema = {
    oneOf: [
      closed('radius', { radius: {}, unit: { default: 'rad' } }),
      closed('width', { width: { type: 'integer' }, unit: { default: 'px' } }),
    ],
  };
  const data = Object.freeze({ width: '3', stray: 1 });
  expect(compile(schema).normalize(data, ALL)).toEqual({ valid: true, errors: [], value: { width: 3, unit: 'px' } });
  expect(compile(schema).normalize({ stray: 1 }, ALL)).toMatchObject({ valid: false, value: { stray: 1 } });
});

describe('defaults', () => {
  test.each([
    [
      'behind $ref',
      { properties: { a: { $ref: '#/definitions/a' } }, definitions: { a: { default: 1 } } },
      {},
      { a: 1 },
    ],
    ['in allOf', { allOf: [{ properties: { a: { allOf: [{ default: 1 }] } } }] }, {}, { a: 1 }],
    ['not over null', { properties: { a: { default: 1 } } }, { a: null }, { a: null }],
    [
      'inside other defaults',
      { properties: { a: { default: {}, properties: { b: { default: 2 } } } } },
      {},
      { a: { b: 2 } },
    ],
    ['once where they recur', { default: {}, properties: { next: { $ref: '#' } } }, {}, { next: {} }],
    [
      'once where they recur through a branch',
      { properties: { a: { default: {} } }, anyOf: [{ properties: { a: { $ref: '#' } } }] },
      {},
      { a: {} },
    ],
    ['for the root', { default: 5 }, undefined, 5],
    ['at the end of a tuple', { items: [{}, { default: 2 }, {}, { default: 4 }] }, [1], [1, 2]],
    [
      'after a condition that a default meets',
      {
        properties: { a: { default: 1 } },
        if: { required: ['a'] },
        then: { properties: { b: { default: 2 } } },
        else: { properties: { c: { default: 3 } } },
      },
      {},
      { a: 1, b: 2 },
    ],
    [
      'not from a condition or a negation',
      { if: { properties: { a: { default: 1 } } }, not: { required: ['z'], properties: { b: { default: 1 } } } },
      {},
      {},
    ],
    [
      'not if they would spoil oneOf',
      { oneOf: [{ required: ['a'], properties: { b: { default: 1 } } }, { required: ['b'] }] },
      { a: 1 },
      { a: 1 },
    ],
    [
      'from an outcome that undoes its own condition',
      {
        if: { required: ['a'] },
        then: { properties: { b: { default: 1 } } },
        else: { properties: { a: { default: 1 } } },
      },
      {},
      { a: 1 },
    ],
    [
      'in any order of conditions',
      {
        allOf: ['bc', 'ab'].map(([seen, added]) => ({
          if: { required: [seen] },
          then: { properties: { [added]: { default: 1 } } },
        })),
      },
      { a: 1 },
      { a: 1, b: 1, c: 1 },
    ],
    [
      'beside one that would not pass',
      { anyOf: [{ properties: { a: { type: 'string', default: null }, b: { default: 1 } } }] },
      {},
      { b: 1 },
    ],
    [
      'not where a closed sibling forbids them',
      { allOf: [{ additionalProperties: false }, { properties: { z: { default: 1 } } }] },
      {},
      {},
    ],
    ['not inside a date', { properties: { z: { default: 1 } } }, new Date(0), new Date(0)],
  ])('work %s', (_, schema, data, expected) => expect(normalized(schema, data, { defaults: true })).toEqual(expected));

  test('are copied, as is the data', () => {
    const [schema, data] = [{ properties: { a: { default: [[]] } } }, { b: {} }];
    const value = normalized(schema, data, { defaults: true });
    expect(value.a[0]).not.toBe(schema.properties.a.default[0]);
    expect(value.b).not.toBe(data.b);
  });

  test('that multiply end in a LimitError', () => {
    const level = (index) => ({
      default: {},
      properties: { a: { $ref: `#/definitions/${index + 1}` }, b: { $ref: `#/definitions/${index + 1}` } },
    });
    const definitions = { ...Array.from({ length: 40 }, (_, index) => level(index)), 40: {} };
    expect(() => normalized({ definitions, $ref: '#/definitions/0' }, {}, { defaults: true })).toThrow(LimitError);
  });
});

describe('coercion', () => {
  test.each([
    [{ type: 'integer' }, '-12', -12],
    [{ type: 'integer' }, '1.5', '1.5'],
    [{ type: 'integer' }, '9007199254740993', '9007199254740993'],
    [{ type: 'integer' }, '9007199254740993.0', '9007199254740993.0'],
    [{ type: 'integer' }, '9007199254740992', 2 ** 53],
    [{ type: 'number' }, '1e-400', '1e-400'],
    [{ type: 'number' }, '1e3', 1000],
    [{ type: 'number' }, '', ''],
    [{ type: 'number' }, '0x10', '0x10'],
    [{ type: 'boolean' }, 'false', false],
    [{ type: 'boolean' }, '1', true],
    [{ type: ['integer', 'null'] }, '', null],
    [{ type: 'string' }, 5, '5'],
    [{ enum: [1, 'all'] }, '1', 1],
    [{ anyOf: [{ type: 'number' }, { type: 'string' }] }, '1', '1'],
    [{ anyOf: [{ type: 'number', minimum: 5 }, { type: 'boolean' }] }, '1', true],
    [{ type: 'array' }, 'a', 'a'],
  ])('%j makes %j into %j', (schema, data, expected) =>
    expect(normalized(schema, data, { coerce: true })).toEqual(expected),
  );

  test.each([
    [{ type: 'array', items: { type: 'integer' } }, '1', [1]],
    [{ anyOf: [{ type: 'array' }, { type: 'integer' }] }, '1', 1],
    [{ type: 'array', items: { $ref: '#' } }, 1, [1]],
    [{ type: 'integer' }, ['1'], 1],
    [{ type: 'integer' }, ['1', '2'], ['1', '2']],
  ])('to arrays, %j makes %j into %j', (schema, data, expected) =>
    expect(normalized(schema, data, { coerce: 'array' })).toEqual(expected),
  );
});

describe('removal', () => {
  test.each([
    [{ properties: { a: {} }, patternProperties: { '^x': {} }, additionalProperties: false }, true, { a: 1, x: 3 }],
    [{ properties: { a: {} } }, true, { a: 1, b: 2, x: 3 }],
    [{ properties: { a: {} }, anyOf: [{ properties: { b: {} } }] }, 'all', { a: 1, b: 2 }],
    [{ $schema: DRAFT2020, allOf: [{ properties: { b: {} } }], unevaluatedProperties: false }, true, { b: 2 }],
    [{ anyOf: [closed('a', { a: {} }), closed('a', { a: {}, b: {} })] }, true, { a: 1, b: 2 }],
  ])('%j with %j leaves %j', (schema, removeAdditional, expected) => {
    expect(normalized(schema, { a: 1, b: 2, x: 3 }, { removeAdditional })).toEqual(expected);
  });

  test('strip takes out what the mode rejects, and gives it no default', () => {
    const schema = { required: ['id'], properties: { id: { readOnly: true, default: 0 }, name: {} } };
    expect(
      compile(schema, { mode: 'write' }).normalize({ id: 1, name: 'a' }, { strip: true, defaults: true }),
    ).toMatchObject({ valid: true, value: { name: 'a' } });
    expect(() => compile(schema).normalize({}, { strip: true })).toThrow(/needs a validator with a "mode"/);
  });
});

describe('a choice that fails', () => {
  const branch = { properties: { w: { type: 'integer' } } };

  test.each([
    [{ properties: { k: {} }, anyOf: [branch] }, 'all'],
    [{ $schema: DRAFT2020, anyOf: [branch], unevaluatedProperties: false }, true],
  ])('does not make its members stray in %j', (schema, removeAdditional) => {
    expect(compile(schema).normalize({ w: 'x' }, { removeAdditional })).toMatchObject({
      valid: false,
      value: { w: 'x' },
      errors: [{ instanceLocation: '/w' }],
    });
  });

  test('leaves no trace in the value, but is blamed for what coercion could not mend', () => {
    const result = compile({ anyOf: [{ type: 'integer', minimum: 5 }, { type: 'null' }] }).normalize('3', {
      coerce: true,
    });
    expect(result).toMatchObject({ value: '3', errors: [{ message: 'must be at least 5, but is 3' }] });
  });
});

test('the branch that loses least wins, at any depth', () => {
  const schema = {
    anyOf: [{ a: {} }, { a: {}, b: { type: 'integer' } }].map((inner) => ({ properties: { o: closed('a', inner) } })),
  };
  expect(normalized(schema, { o: { a: 1, b: '2' } }, ALL)).toEqual({ o: { a: 1, b: 2 } });
});

test('defaults are the step when none is named, and an unknown value is refused', () => {
  const { normalize } = compile({ properties: { a: { default: 1 } } });
  const results = [
    ...[{}].map(normalize),
    normalize({}, null),
    normalize({}, { firstError: true }),
    normalize({}, { coerce: true }),
  ];
  expect(results.map(({ value }) => value)).toEqual([{ a: 1 }, { a: 1 }, { a: 1 }, {}]);
  expect(() => normalize({}, { removeAdditional: 'failing' })).toThrow('removeAdditional must be true, false or "all"');
});

test('__proto__ is an ordinary key', () => {
  const schema = JSON.parse('{"properties":{"__proto__":{"default":{},"properties":{"admin":{"default":true}}}}}');
  for (const data of [{}, JSON.parse('{"__proto__":{}}')]) {
    const value = normalized(schema, data, ALL);
    expect(JSON.stringify(value)).toBe('{"__proto__":{"admin":true}}');
    expect([value.admin, {}.admin]).toEqual([undefined, undefined]);
  }
});

describe.each(BACK_ENDS)('codegen: %s', (codegen) => {
  const run = (schema, data, options?) => compile(schema, { codegen }).normalize(data, options);

  class Money {
    #cents = 5;
    toJSON() {
      return this.#cents;
    }
  }
  class Point {
    x = '1';
  }

  test('what JSON has no form for is passed on as it is', () => {
    const member = { properties: { currency: { default: 'EUR' } } };
    for (const value of [Buffer.from('ab'), new Money(), new Map([[1, 2]])])
      for (const inPlace of [false, true])
        expect(
          run({ additionalProperties: member }, { value }, { ...ALL, removeAdditional: 'all', inPlace }).value.value,
        ).toBe(value);
  });

  test('an instance is copied only if it has to change, and in place it stays what it is', () => {
    const [point, schema] = [new Point(), { properties: { x: { type: 'integer' } } }];
    expect(run({}, point, ALL).value).toBe(point);
    expect([run(schema, point, ALL).value, point.x]).toStrictEqual([{ x: 1 }, '1']);
    expect([run(schema, point, { ...ALL, inPlace: true }).value === point, point.x]).toEqual([true, 1]);
  });

  test.each([
    [{ properties: { a: { default: 1 }, c: { default: 2 } }, dependencies: { a: ['b'] } }, {}, { c: 2 }],
    [{ properties: { a: { default: 1 }, b: { default: 1 } }, maxProperties: 1 }, {}, { a: 1 }],
    [{ items: { properties: { a: { default: 1 } } }, uniqueItems: true }, [{}, { a: 1 }], [{}, { a: 1 }]],
    [
      { properties: { a: {} }, if: { properties: { kind: { const: 'x' } } }, then: { required: ['y'] } },
      { kind: 'z', other: 1 },
      { kind: 'z' },
    ],
  ])('valid data stays valid under %j', (schema, data, value) => {
    expect(run(schema, data, { defaults: true, removeAdditional: 'all' })).toEqual({ valid: true, errors: [], value });
  });

  test('in place, a losing branch leaves no trace and what the schema does not look into is not visited', () => {
    const schema = {
      oneOf: [closed('a', { a: {}, n: { type: 'integer' } }), { required: ['b'], properties: { c: { default: 1 } } }],
    };
    const data = { n: '1', b: {} };
    data.b.again = data;
    const { valid, value } = run(schema, data, { ...ALL, inPlace: true });
    expect([valid, value === data, Object.keys(data), data.n]).toEqual([true, true, ['n', 'b', 'c'], '1']);
  });

  test.each([
    [{ type: 'array', items: { type: 'integer' } }, '["1", 2]', { parseJson: true, coerce: 'array' }, [1, 2]],
    [{ type: 'array' }, '[oops', { parseJson: true, coerce: 'array' }, ['[oops']],
    [{ type: ['string', 'object'] }, '{}', { parseJson: true }, '{}'],
    [{ anyOf: [{ type: 'object' }, { type: 'null' }] }, '{"a":1}', { parseJson: true }, { a: 1 }],
    [{ type: 'string' }, new Date(0), { stringifyDates: true }, '1970-01-01T00:00:00.000Z'],
    [{ type: 'string', format: 'date' }, new Date(0), { stringifyDates: true }, '1970-01-01'],
    [
      {
        properties: {
          db: { properties: { pool: { properties: { size: { default: 5 } } } } },
          log: { properties: { a: {} } },
        },
      },
      {},
      { createObjects: true },
      { db: { pool: { size: 5 } } },
    ],
    [
      { properties: { db: { required: ['host'], properties: { port: { default: 1 } } } } },
      {},
      { createObjects: true },
      {},
    ],
    [{ properties: { next: { $ref: '#' }, n: { default: 1 } } }, {}, { createObjects: true }, { n: 1, next: { n: 1 } }],
    [
      { items: { type: ['null', 'integer'] } },
      ['x', 1],
      { coerce: (value, types) => types.join().length + value.length },
      [13, 1],
    ],
  ])('%j makes %j, with %j, into %j', (schema, data, options, value) => {
    expect(run(schema, data, options)).toEqual({ valid: true, errors: [], value });
  });
});

test.each([
  { items: { type: 'array' }, anyOf: [{ items: { $ref: '#' } }, { type: 'null' }] },
  { items: { type: 'array' }, if: true, then: { items: { $ref: '#' } } },
  { anyOf: [{ items: { type: 'array' } }], oneOf: [{ items: { $ref: '#' } }] },
])('a value is put into an array only once, however often it is walked: %j', (schema) => {
  for (const codegen of BACK_ENDS) {
    const { normalize } = compile({ $schema: DRAFT2020, ...schema }, { codegen });
    expect(normalize([1], { coerce: 'array' })).toMatchObject({ valid: false });
    expect(JSON.stringify(normalize([1], { coerce: 'array' }).value)).toMatch(/^\[\[?1\]?\]$/);
  }
});
