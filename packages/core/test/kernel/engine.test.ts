import { compile, createEngine } from 'polyschema';
import * as uriJs from 'uri-js';
import { expect, test } from 'vitest';
import { BACK_ENDS, DRAFT2020, range, thrownBy } from '../helpers';

const URI = 'https://example.com/a';

test('a schema can be replaced, and earlier validators keep their meaning', () => {
  const engine = createEngine({ schemas: { [URI]: { type: 'string' }, 'b.json': { items: { $ref: URI } } } });
  const before = engine.compile('b.json');
  engine.remove(URI);
  expect(thrownBy(() => engine.compile('b.json')).code).toBe('unresolved-reference');
  const after = engine.add({ type: 'number' }, URI).compile('b.json');
  expect([before.is(['x']), after.is(['x']), after.is([1])]).toEqual([true, false, true]);
});

test('an edited copy of an added schema stands in for it, also where another refers back', () => {
  const original = { $id: URI, type: 'object', properties: { next: { $ref: 'b' } } };
  const engine = createEngine({ schemas: [original, { $id: 'https://example.com/b', items: { $ref: 'a' } }] });
  const [added, edited] = [engine.compile(URI), engine.compile({ ...original, required: ['next'] })];
  expect([added, edited, engine.compile(original)].map(({ is }) => is({ next: [{}] }))).toEqual([true, false, true]);
});

test('an added schema can refer to one that is given as a value', () => {
  const engine = createEngine({ schemas: { 'https://example.com/list': { items: { $ref: 'a' } } } });
  const withType = (type) =>
    engine.compile({ $id: URI, anyOf: [{ type }, { type: 'array', allOf: [{ $ref: 'list' }] }] });
  expect([withType('string').is(['x']), withType('number').is(['x'])]).toEqual([true, false]);
});

test.each(BACK_ENDS)('validators that share definitions each give their own locations (codegen: %s)', (codegen) => {
  const definitions = {
    ...range(50, (index) => ({ type: 'object', properties: { next: { $ref: `#/definitions/${(index + 1) % 50}` } } })),
  };
  const engine = createEngine({ codegen, schemas: { d: { definitions } } });
  const errors = range(50, (index) => engine.compile(`d#/definitions/${index}`).validate({ next: 1 }).errors[0]);
  expect(errors.map(({ keywordLocation }) => keywordLocation)).toEqual(range(50, () => '/properties/next/$ref/type'));
  expect(errors[49].absoluteKeywordLocation).toBe('d#/definitions/0/type');
});

test('a compile that fails leaves no trace', () => {
  const engine = createEngine({ schemas: { d: { extra: { minimum: 'x' }, items: { $ref: 'later' } } } });
  engine.add({}, 'later');
  const before = engine.check('d');
  for (const attempt of [1, 2])
    expect(thrownBy(() => engine.compile({ $ref: 'd#/extra' })).code, `${attempt}`).toBe('invalid-keyword-value');
  expect([before.valid, engine.check('d').valid]).toEqual([true, true]);
});

test('onError sees no verdict that was remembered', () => {
  const data = range(100, () => range(100, () => [[]]));
  data[99][99][0] = 1;
  let verdict = false;
  const validator = compile({ type: 'array', items: { $ref: '#' } });
  const onError = () => {
    data[99][99][0] = [];
    verdict = validator.is(data);
  };
  validator.validate(data, { onError });
  expect(verdict).toBe(true);
});

test.each([
  [Promise.resolve({}), 'await it first'],
  [new Map([['type', 'string']]), 'not a Map'],
  [{ properties: { a: Promise.resolve({}) } }, 'await it first (at #/properties/a)'],
  [compile({}), 'This is a validator'],
  [
    new (class {
      safeParse() {}
    })(),
    'This is a validator',
  ],
  [{ kind: 'schema', type: 'string', '~run'() {} }, 'This is a validator'],
])('what is no schema is refused: %#', (schema, reason) => {
  expect(thrownBy(() => compile(schema))).toMatchObject({
    code: 'invalid-schema',
    message: expect.stringContaining(reason),
  });
});

test('with a uriResolver, an international reference finds its ASCII form', () => {
  const options = { schemas: { 'http://xn--bcher-kva.example/a': { type: 'null' } } };
  const schema = { $ref: 'http://Bücher.example/a' };
  expect(compile(schema, { ...options, uriResolver: uriJs }).is(1)).toBe(false);
  expect(thrownBy(() => compile(schema, options)).code).toBe('unresolved-reference');
});

test.each(BACK_ENDS)('a tag picks the branch for unevaluatedProperties and in a mode too (codegen: %s)', (codegen) => {
  let calls = 0;
  const counted = { name: 'counted', validate: () => ++calls > 0 };
  const oneOf = range(300, (index) => ({
    allOf: [{ not: { not: { counted: true } } }],
    required: ['kind'],
    properties: { kind: { const: index }, [`p${index}`]: {}, id: { readOnly: true } },
  }));
  const schema = { $schema: DRAFT2020, required: ['id'], oneOf, unevaluatedProperties: false };
  const { is } = compile(schema, { codegen, keywords: [counted], mode: 'write' });
  for (let round = 0; round < 5; round++) is({ kind: 0 });
  calls = 0;
  expect([is({ kind: 299, p299: 1 }), is({ kind: 299, p0: 1 }), is({ kind: 299, id: 1 })]).toEqual([
    true,
    false,
    false,
  ]);
  expect(calls).toBeLessThan(10);
});

test('maxSubschemas holds for each schema, not for all that an engine has', () => {
  const engine = createEngine({ limits: { maxSubschemas: 50 } });
  const properties = Object.fromEntries(Array.from({ length: 20 }, (_, index) => [`p${index}`, { type: 'string' }]));
  const validators = [...'abcde'].map((uri) => engine.add({ properties }, uri).compile(uri));
  expect(validators.map(({ is }) => is({ p1: 'a' }))).toEqual([true, true, true, true, true]);
});

test('a reference that fails because an $id stands beside it says so', () => {
  const schema = { properties: { a: { $id: 'http://x.test/a/', $ref: 'b.json' } } };
  expect(() => createEngine({ schemas: { 'http://x.test/a/b.json': {} } }).compile(schema)).toThrow(
    '"$id" is ignored beside "$ref" in draft7: wrap the reference in an allOf',
  );
});
