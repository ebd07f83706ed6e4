import * as polyschema from 'polyschema';
import { compile, createEngine, defineKeyword } from 'polyschema';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { BACK_ENDS, DRAFT4, DRAFT2020, emitted, nest } from '../helpers';

const secret = { writeOnly: true };
const hidesSalt = { properties: { salt: secret } };
const rebuild = defineKeyword({ name: 'rebuild', transform: (change, value) => change(value) });

afterEach(() => vi.restoreAllMocks());

describe.each(BACK_ENDS)('codegen: %s', (codegen) => {
  /** The result of a response, after checking that it is the same in place. */
  function stripped(schema, make, options?) {
    const { normalize } = compile(schema, { mode: 'read', codegen, keywords: [rebuild], onWarning: false });
    const [copied, inPlace] = [false, true].map((inPlace) =>
      normalize(typeof make === 'function' ? make() : structuredClone(make), { strip: true, ...options, inPlace }),
    );
    expect(JSON.stringify(inPlace)).toBe(JSON.stringify(copied));
    return copied.valid ? JSON.parse(JSON.stringify(copied.value)) : 'invalid';
  }

  const when = (condition) => ({ if: { required: Object.keys(condition), properties: condition }, then: hidesSalt });
  test.each([
    ['is stripped', { properties: { password: secret }, dependencies: { password: hidesSalt } }, { password: 'p' }, {}],
    [
      'is stripped below',
      { properties: { a: { properties: { p: secret } } }, ...when({ a: { required: ['p'] } }) },
      { a: { p: 1 } },
      { a: {} },
    ],
    [
      'is stripped by another branch',
      {
        anyOf: [{ properties: { p: secret } }],
        oneOf: [{ required: ['p'], ...hidesSalt }, { not: { required: ['p'] } }],
      },
      { p: 1 },
      {},
    ],
    [
      'is coerced and stripped',
      { properties: { v: { type: 'integer', ...secret } }, ...when({ v: { const: 1 } }) },
      { v: '1' },
      {},
    ],
    [
      'is coerced away',
      { properties: { v: { type: 'integer' } }, ...when({ v: { const: '1' } }) },
      { v: '1' },
      { v: 1 },
    ],
    [
      'comes by default',
      { properties: { v: { default: 1 }, p: secret }, ...when({ v: {}, p: {} }) },
      { p: 1 },
      { v: 1 },
    ],
    [
      'is removed as stray',
      { properties: { salt: {} }, additionalProperties: false, ...when({ v: {} }) },
      { v: 1 },
      {},
    ],
    [
      'is the lack of what is stripped',
      { properties: { p: secret }, if: { required: ['p'] }, else: hidesSalt },
      { p: 1 },
      {},
    ],
  ])('a secret goes though its trigger %s', (_, schema, data, expected) => {
    const options = { defaults: true, coerce: true, removeAdditional: true };
    expect(stripped(schema, { ...data, salt: 's' }, options)).toEqual(expected);
  });

  test('what is in force once a member is gone has its turn', () => {
    const schema = {
      properties: { p: secret },
      if: { required: ['p'] },
      else: { properties: { n: { type: 'integer' } } },
    };
    expect(stripped(schema, { p: 1, n: '5' }, { coerce: true })).toEqual({ n: 5 });
  });

  test('a branch wins if it fits once its own marked members are gone, and strips no other branch', () => {
    const card = { required: ['card'], properties: { pin: { type: 'integer', ...secret } } };
    const cash = { required: ['cash'], properties: { amount: secret } };
    expect(stripped({ oneOf: [cash, card] }, { card: 1, pin: 'x', amount: 5 })).toEqual({ card: 1, amount: 5 });
  });

  test.each([
    ['moves', (items) => items.toReversed()],
    ['copies', (items) => structuredClone(items).reverse()],
  ])('a secret goes though a transform %s it', (_, change) => {
    const schema = { rebuild: change, items: [hidesSalt] };
    expect(stripped(schema, [{ salt: 's' }, { n: 1 }])).toEqual([{ n: 1 }, {}]);
  });

  test('a transform still sees what is then stripped', () => {
    const schema = { rebuild: (user) => ({ ...user, isSalted: 'salt' in user }), ...hidesSalt };
    expect(stripped(schema, { salt: 's' })).toEqual({ isSalted: true });
  });

  test('a marked item is refused, and goes only where it would get through', () => {
    expect(stripped({ items: [secret, {}] }, ['s', 1])).toBe('invalid');
    const schema = { properties: { p: secret }, dependencies: { p: { properties: { codes: { items: secret } } } } };
    expect(stripped(schema, { p: 1, codes: ['s'] })).toEqual({ codes: [] });
  });

  test('a whole document that was rejected for a stripped member does not get through', () => {
    const schema = { type: 'object', properties: { p: secret }, dependencies: { p: secret } };
    const { normalize } = compile(schema, { mode: 'read', codegen });
    expect(normalize({ p: 1, n: 1 }, { strip: true })).toMatchObject({ valid: false, value: undefined });
  });

  class Document {
    #fields = { name: 'Ann', salt: 's' };
    toJSON() {
      return this.#fields;
    }
  }
  const withOwn = () => ({ toJSON: () => ({ name: 'Ann', salt: 's' }) });
  const unlisted = () => Object.defineProperty({ name: 'Ann' }, 'toJSON', { value: withOwn().toJSON });

  test.each([() => new Document(), withOwn, unlisted])('the JSON form of an object is stripped: %#', (make) => {
    const ann = { name: 'Ann' };
    expect(stripped(hidesSalt, make)).toEqual(ann);
    expect(stripped({ items: { properties: { user: hidesSalt } } }, () => [{ user: make() }])).toEqual([{ user: ann }]);
    expect(stripped({ items: { anyOf: [{ type: 'null' }, hidesSalt] } }, () => [make()])).toEqual([ann]);
    expect(stripped({ rebuild: make, ...hidesSalt }, 1)).toEqual(ann);
  });

  test('the object itself is left as it is, and passed on where nothing in it is marked', () => {
    const [user, other, day] = [new Document(), new Document(), new Date(0)];
    const { normalize } = compile({ properties: { user: hidesSalt, day: hidesSalt } }, { mode: 'read', codegen });
    const { value } = normalize({ user, other, day }, { strip: true, inPlace: true });
    expect([user.toJSON().salt, value.other === other, value.day === day]).toEqual(['s', true, true]);
  });

  test('deep data is stripped all the way down', { tags: 'slow' }, () => {
    const schema = { anyOf: [{ type: 'null' }, { properties: { next: { $ref: '#' }, salt: secret } }] };
    const data = nest(300, (next) => ({ next, salt: 's' }), null);
    expect(stripped(schema, () => data)).toEqual(nest(300, (next) => ({ next }), null));
  });

  const definitions = { text: { type: 'string' } };
  test.each([
    { definitions, properties: { salt: { $ref: '#/definitions/text', ...secret } } },
    { definitions: { any: {} }, $ref: '#/definitions/any', ...hidesSalt },
    { anyOf: [{ required: ['other'], ...hidesSalt }, {}] },
    { $schema: DRAFT2020, if: false, then: hidesSalt },
  ])('"all" heeds the mark in %j, which is not in force', (schema) => {
    expect(stripped(schema, { n: 1, salt: 's' })).toEqual({ n: 1, salt: 's' });
    expect(stripped(schema, { n: 1, salt: 's' }, { strip: 'all' })).toEqual({ n: 1 });
    expect(stripped(schema, () => new Document(), { strip: 'all' })).toEqual({ name: 'Ann' });
  });

  test('"all" also removes items', () => {
    expect(stripped({ items: { anyOf: [{ type: 'string', ...secret }, {}] } }, ['s', 1], { strip: 'all' })).toEqual([]);
  });
});

test('in a request, "all" removes what is read-only and keeps the password, in an emitted module too', () => {
  const schema = {
    definitions: { any: {} },
    properties: { id: { $ref: '#/definitions/any', readOnly: true }, password: secret },
  };
  const live = compile(schema, { mode: 'write', onWarning: false });
  for (const { normalize } of [live, emitted(live, { normalize: true }, { polyschema })])
    expect(normalize({ id: 1, password: 'p' }, { strip: 'all' })).toMatchObject({
      valid: true,
      value: { password: 'p' },
    });
});

describe('a mark that is ignored', () => {
  const beside = { definitions: { any: {} }, properties: { salt: { $ref: '#/definitions/any', ...secret } } };
  function printedBy(work) {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    work();
    return warn.mock.calls.flat();
  }

  test.each([
    [beside, /"writeOnly" is ignored beside "\$ref".*strip: 'all'.*#\/properties\/salt\/writeOnly/],
    [{ definitions: { any: {} }, $ref: '#/definitions/any', ...hidesSalt }, /ignored beside "\$ref".*#\/properties/],
    [{ $schema: DRAFT4, ...hidesSalt }, /"writeOnly" means nothing in draft4/],
  ])('in %j is said on the console, once', (schema, message) => {
    const engine = createEngine().add(schema, 'user');
    const printed = printedBy(() => [1, 2].map(() => engine.compile('user', { mode: 'read' })));
    expect(printed).toEqual([expect.stringMatching(message)]);
  });

  test.each([
    [beside, {}],
    [beside, { mode: 'write' }],
    [beside, { mode: 'read', onWarning: false }],
    [beside, { mode: 'read', onWarning() {} }],
    [beside, { mode: 'read', refSiblings: true }],
    [{ ...beside, definitions: { any: secret } }, { mode: 'read' }],
  ])('is not said for %j with %j', (schema, options) => expect(printedBy(() => compile(schema, options))).toEqual([]));
});

test('stripping ends for NaN, which does not equal itself', () => {
  const { normalize } = compile({ anyOf: [{ type: 'object' }, { type: 'string' }] }, { mode: 'write' });
  expect(normalize(Number.NaN, { strip: true, defaults: true })).toMatchObject({ valid: false, value: Number.NaN });
});
