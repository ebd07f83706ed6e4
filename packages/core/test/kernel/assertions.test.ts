import fc from 'fast-check';
import { compile, parsePointer, toPointer, valueAt } from 'polyschema';
import { RE2JS } from 're2js';
import { describe, expect, test } from 'vitest';
import { document, runs } from '../../../../tests/properties/arbitraries';
import { BACK_ENDS, DRAFT4, emitted, verdict } from '../helpers';

describe('data is read as JSON', () => {
  const hidden = (name, value) => Object.defineProperty({}, name, { value });
  const tagged = { oneOf: ['a', 'b'].map((tag) => ({ properties: { kind: { const: tag } } })) };

  test.each([
    ['undefined is absent', { required: ['a'] }, { a: undefined }, false],
    ['undefined is not additional', { additionalProperties: false, maxProperties: 0 }, { a: undefined }, true],
    ['undefined does not count in equality', { const: {} }, { a: undefined }, true],
    ['an inherited member is absent', { required: ['a'] }, Object.create({ a: 1 }), false],
    ['an inherited member is not checked', { properties: { a: false } }, Object.create({ a: 1 }), true],
    ['inherited keys do not make the usual shape', { required: ['a', 'b'] }, Object.create({ a: 1, b: 1 }), false],
    ['an undefined member does not either', { required: ['a', 'b'] }, { a: 1, b: undefined }, false],
    ['a hidden member is absent', { required: ['a'] }, hidden('a', 1), false],
    ['a hidden member is not checked', { properties: { a: false } }, hidden('a', 1), true],
    ['a hidden member picks no branch', tagged, hidden('kind', 'a'), false],
    ['NaN is no number', { type: 'number' }, Number.NaN, false],
    ['Infinity is no integer', { type: 'integer' }, Infinity, false],
    ['bounds pass over what is no number', { maximum: 1 }, Infinity, true],
    [
      'an object needs no prototype',
      { type: 'object', const: { a: 1 } },
      Object.assign(Object.create(null), { a: 1 }),
      true,
    ],
    ['toString is an ordinary key', { required: ['toString'] }, {}, false],
    ['valueOf is compared like any key', { uniqueItems: true }, [{ valueOf: 1 }, { valueOf: 1 }], false],
    ['constructor is compared like any key', { enum: [{ constructor: {} }] }, { constructor: {} }, true],
    [
      '__proto__ is an ordinary key',
      JSON.parse('{"properties":{"__proto__":{"type":"string"}}}'),
      JSON.parse('{"__proto__":1}'),
      false,
    ],
    [
      'a string is not the object that it spells',
      { uniqueItems: true },
      [...Array(30).keys(), '[]', [], 'null', null],
      true,
    ],
  ])('%s', (_, schema, data, valid) => expect(verdict(schema, data)).toBe(valid));
});

test.each(BACK_ENDS)('a key such as "0" changes no later verdict (codegen: %s)', (codegen) => {
  const { is } = compile(
    { properties: { a: { type: 'null' }, b: {} }, required: ['a'], minProperties: 2 },
    { codegen },
  );
  const samples = [
    { a: null, b: 1 },
    { a: 1, b: 1 },
    { a: null, b: undefined },
    Object.assign(Object.create({ a: null }), { b: 1, c: 1 }),
  ];
  expect([...samples, { 0: 1, a: null }, ...samples].map(is)).toEqual([
    true,
    false,
    false,
    false,
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('long lists are compared as short ones are, also in a module', () => {
  const padding = Array.from({ length: 30 }, (_, index) => ({ padding: index }));
  const reordered = (value) =>
    JSON.parse(JSON.stringify(value), (_, part) =>
      part?.constructor === Object ? Object.fromEntries(Object.entries(part).reverse()) : part,
    );
  const { is } = emitted(compile({ uniqueItems: true }));
  const check = (a, b) => {
    for (const other of [b, reordered(a)]) {
      const differ = verdict({ uniqueItems: true }, [a, other]);
      expect([verdict({ uniqueItems: true }, [a, ...padding, other]), is([a, ...padding, other])]).toEqual([
        differ,
        differ,
      ]);
      expect(verdict({ enum: [a, ...padding] }, other)).toBe(!differ);
    }
  };
  fc.assert(fc.property(document(3), document(3), check), runs(200));
});

describe('multipleOf', () => {
  test.each([
    [19.99, 0.01, true],
    [1.0000000001, 0.01, false],
    [0.3, 0.1, true],
    [1e308, 0.5, true],
    [1e21, 3, false],
    [3e-30, 1e-30, true],
    [1e-30, 1, false],
    [-4.35, 0.05, true],
  ])('%d by %d is %s', (data, multipleOf, valid) => expect(verdict({ multipleOf }, data)).toBe(valid));

  test('agrees with integer arithmetic on the written digits', () => {
    const check = (value, divisor, exponent) =>
      compile({ multipleOf: Number(`${divisor}e${exponent}`) }).is(Number(`${value}e${exponent}`)) ===
      (value % divisor === 0);
    fc.assert(
      fc.property(
        fc.integer({ min: -1e14, max: 1e14 }),
        fc.integer({ min: 1, max: 12 }),
        fc.integer({ min: -40, max: 40 }),
        check,
      ),
      runs(2000),
    );
  });
});

describe('strings', () => {
  test.each([
    [{ maxLength: 2 }, '😀😀', true],
    [{ minLength: 2 }, '😀', false],
    [{ minLength: 2 }, '\udc00\ud800', true],
    [{ pattern: '^a\\-b\\:$' }, 'a-b:', true],
    [{ pattern: '^\\p{L}\\-.$' }, 'é-😀', true],
    [{ pattern: '^[\\w-.]+{$' }, 'a-.{', true],
    [{ pattern: '^a\\.*' }, 'a', true],
    [{ pattern: 'a\\$' }, 'a$b', true],
    [{ pattern: '\\.json$' }, 'ajson', false],
  ])('%j on %s is %s', (schema, data, valid) => expect(verdict(schema, data)).toBe(valid));

  test('a pattern that is run as plain text means what its regular expression does', () => {
    const source = fc
      .array(fc.constantFrom('^', '$', 'a', '-', '\\.', '\\$', '.*', '\\\\'), { maxLength: 4 })
      .map((parts) => parts.join(''));
    const text = fc.string({ unit: fc.constantFrom('a', '-', '.', '$', '\\', '\n'), maxLength: 4 });
    fc.assert(
      fc.property(source, text, (pattern, data) => verdict({ pattern }, data) === new RegExp(pattern, 'u').test(data)),
      runs(500),
    );
  });

  test('re2js takes the place of a backtracking engine', () => {
    const regex = (source) => {
      const compiled = RE2JS.compile(RE2JS.translateRegExp(source));
      return { test: (text) => compiled.matcher(text).find() };
    };
    expect(verdict({ pattern: '^(a+)+$' }, `${'a'.repeat(200)}!`, { regex })).toBe(false);
    expect(verdict({ patternProperties: { '^(a+)+$': false } }, { aaa: 1 }, { regex })).toBe(false);
    expect(() => compile({ pattern: '(?=a)' }, { regex })).toThrow(/not a regular expression/);
  });
});

test.each([
  [{ $schema: DRAFT4, const: 1 }, 2],
  [{ $schema: 'http://json-schema.org/draft-06/schema', if: true, then: false }, 2],
  [{ unevaluatedProperties: false }, { a: 1 }],
])('a keyword of another draft is unknown in %j', (schema, data) => expect(verdict(schema, data)).toBe(true));

test('pointers carry any key, and any text can be read as one', () => {
  const key = fc.string({
    unit: fc.constantFrom('~', '/', '0', '1', '%', '#', ' ', '"', 'é', '😀', '%25', '__proto__'),
  });
  const check = (path, junk) => {
    expect(parsePointer(toPointer(path))).toEqual(path);
    expect(valueAt({}, parsePointer(`/${junk}`))).toBeUndefined();
    const $ref = `#${encodeURI(toPointer(['definitions', junk])).replaceAll('#', '%23')}`;
    const [error] = compile({ definitions: { [junk]: { type: 'null' } }, $ref }).validate(1).errors;
    expect(decodeURIComponent(error.absoluteKeywordLocation)).toBe(`#${toPointer(['definitions', junk, 'type'])}`);
  };
  fc.assert(fc.property(fc.array(key), key, check), runs(300));
});
