import { compile } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { range, verdictEverywhere } from '../helpers';

class Amount {
  #value;
  constructor(value) {
    this.#value = value;
  }
  toJSON() {
    return this.#value;
  }
}

test.each([
  ['dates', (n) => new Date(n)],
  ['regular expressions', (n) => new RegExp(`${n}`)],
  ['maps', (n) => new Map([['a', n]])],
  ['sets', (n) => new Set([n])],
  ['typed arrays', (n) => Uint8Array.of(n)],
  ['URLs', (n) => new URL(`https://example.com/${n}`)],
  ['instances with private state', (n) => new Amount(n)],
])('%s are compared by their content', (_, make) => {
  for (const length of [2, 30]) {
    expect(verdictEverywhere({ uniqueItems: true }, range(length, make))).toBe(true);
    expect(verdictEverywhere({ uniqueItems: true }, [...range(length, make), make(1)])).toBe(false);
  }
  expect([{}, make(2), make(1)].map(compile({ const: make(1) }).is)).toEqual([false, false, true]);
});

test('a date in a schema is one in an emitted module too', () => {
  expect([new Date(1), new Date(1).toJSON()].map((data) => verdictEverywhere({ const: new Date(1) }, data))).toEqual([
    true,
    false,
  ]);
});

describe('values: "javascript"', () => {
  class Plugin {
    own = 1;
    get kind() {
      return 'a';
    }
    apply() {}
  }
  const tagged = { oneOf: ['a', 'b'].map((tag) => ({ required: ['kind'], properties: { kind: { const: tag } } })) };

  test.each([
    [{ required: ['apply', 'own'] }, new Plugin(), true],
    [{ required: ['toString'] }, new Plugin(), false],
    [{ properties: { kind: { type: 'number' } } }, new Plugin(), false],
    [{ properties: { own: {} }, additionalProperties: false }, new Plugin(), true],
    [{ dependencies: { apply: ['missing'] } }, new Plugin(), false],
    [tagged, new Plugin(), true],
    [{ required: ['a'] }, Object.create({ a: 1 }), true],
    [{ type: 'number' }, Infinity, true],
    [{ type: 'integer' }, Infinity, false],
    [{ type: 'number' }, Number.NaN, false],
    [{ maximum: 1e308 }, Infinity, false],
    [{ enum: [Infinity] }, Infinity, true],
  ])('case %# has its verdict', (schema, data, valid) => {
    expect(verdictEverywhere(schema, data, { values: 'javascript' })).toBe(valid);
  });

  test('what is inherited is annotated, and gets no default', () => {
    const validator = compile({ properties: { kind: { title: 'Kind', default: 'z' } } }, { values: 'javascript' });
    expect([
      validator.annotate(new Plugin()).annotations.where('title'),
      validator.normalize(new Plugin()).value.kind,
    ]).toEqual([['/kind'], 'a']);
  });
});

test('many maps and sets are told apart by what they hold', () => {
  const maps = Array.from({ length: 50 }, (_, index) => new Map([[1, index]]));
  const sets = Array.from({ length: 50 }, (_, index) => new Set([index, 'x']));
  expect(verdictEverywhere({ uniqueItems: true }, [...maps, ...sets])).toBe(true);
  expect(verdictEverywhere({ uniqueItems: true }, [...maps, new Map([[1, 7]])])).toBe(false);
  expect(verdictEverywhere({ uniqueItems: true }, [...sets, new Set(['x', 7])])).toBe(false);
});
