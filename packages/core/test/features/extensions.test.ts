import * as polyschema from 'polyschema';
import { compile, createEngine, defineKeyword } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, DRAFT2020, emitted, inBoth, messagesOf, range, thrownBy, verdictEverywhere } from '../helpers';

describe('a contextual keyword', () => {
  const sameAs = defineKeyword({
    name: 'sameAs',
    contextual: true,
    validate: (name, data, { parent }) => data === parent[name],
  });
  const isAt = defineKeyword({
    name: 'isAt',
    contextual: true,
    validate: (_, data, { path, root }) =>
      data === JSON.stringify(path) && path.reduce((value, key) => value[key], root) === data,
  });
  const lastItem = defineKeyword({
    name: 'lastItem',
    subschemas: { layout: 'one' },
    validate: (_, items, { matches }) => matches(items.at(-1)),
  });
  const options = { keywords: [sameAs, isAt, lastItem] };

  test('reads the data around its value', () => {
    const schema = { properties: { again: { sameAs: 'password' } } };
    expect(['a', 'b'].map((again) => verdictEverywhere(schema, { password: 'a', again }, options))).toEqual([
      true,
      false,
    ]);
  });

  const here = { isAt: true };
  test.each([
    [{ properties: { a: { items: here } } }, (text) => ({ a: ['["a",0]', text] }), '["a",1]'],
    [{ additionalProperties: here, required: ['b'] }, (text) => ({ b: text }), '["b"]'],
    [{ prefixItems: [true, here] }, (text) => [0, text], '[1]'],
    [{ contains: here, unevaluatedItems: { const: 0 } }, (text) => [0, text], '[1]'],
    [
      { anyOf: [{ required: ['z'] }, { properties: { a: true } }], unevaluatedProperties: here },
      (text) => ({ a: 1, b: text }),
      '["b"]',
    ],
    [{ if: { properties: { a: here } }, else: false }, (text) => ({ a: text }), '["a"]'],
    [{ lastItem: here }, (text) => [0, text], '[1]'],
  ])('knows its place under %j', (schema, make, path) => {
    const whole = { $schema: DRAFT2020, ...schema };
    expect([path, '[]'].map((text) => verdictEverywhere(whole, make(text), options))).toEqual([true, false]);
    const validator = compile({ ...whole, title: 'T' }, options);
    const results = [
      validator.annotate(make(path)),
      validator.normalize(make(path)),
      validator.output(make(path), 'verbose'),
    ];
    expect(results.map(({ valid }) => valid)).toEqual([true, true, true]);
  });

  test('is not misled by remembered verdicts', () => {
    const underGood = defineKeyword({
      name: 'underGood',
      contextual: true,
      validate: (_, _data, { path }) => path[0] !== 'bad',
    });
    const shared = range(3000, () => [[]]);
    for (const { is } of inBoth(
      {
        items: { $ref: '#' },
        additionalProperties: { $ref: '#' },
        if: { maxItems: 0, type: 'array' },
        then: { underGood: true },
      },
      { keywords: [underGood] },
    ))
      expect([is({ a: shared, b: shared }), is({ a: shared, b: shared, bad: shared })]).toEqual([true, false]);
  });
});

describe.each(BACK_ENDS)('a transform (codegen: %s)', (codegen) => {
  const trim = defineKeyword({ name: 'trim', appliesTo: 'string', transform: (_, text) => text.trim() });
  const append = defineKeyword({ name: 'append', appliesTo: 'string', transform: (end, text) => text + end });
  const make = (schema) => compile(schema, { codegen, keywords: [trim, append] });

  test.each([
    [{ items: { trim: true, append: '!' } }, [' a '], ['a!'], true],
    [{ trim: true, type: 'integer' }, ' 12 ', 12, true],
    [{ append: '!', type: 'string' }, 12, '12!', true],
    [{ trim: true, minLength: 1 }, '  ', '', false],
    [
      { properties: { a: { anyOf: [{ type: 'string', trim: true, minLength: 1 }, { type: 'boolean' }] } } },
      { a: '  ' },
      { a: '' },
      false,
    ],
    [{ properties: { a: { trim: true, minLength: 1 } }, maxProperties: 1 }, { a: ' ' }, { a: '' }, false],
    [{ anyOf: [{ type: 'boolean', append: '?' }, { append: '!' }] }, 'a', 'a!', true],
  ])('under %j makes %j into %j', (schema, data, value, valid) => {
    expect(make(schema).normalize(data, { coerce: true })).toMatchObject({ valid, value });
  });

  test('is never run by is or validate, and is in an emitted normalize', () => {
    const validator = make({ trim: true, const: 'a' });
    expect([validator.is(' a'), validator.validate(' a').valid]).toEqual([false, false]);
    const module = emitted(validator, { normalize: true }, { polyschema }).create({ keywords: [trim] });
    expect(module.normalize(' a')).toEqual({ valid: true, errors: [], value: 'a' });
  });
});

describe.each(BACK_ENDS)('what is asynchronous (codegen: %s)', (codegen) => {
  function database() {
    const log = [];
    async function has(name) {
      log.push(`ask ${name}`);
      await new Promise((resolve) => setTimeout(resolve));
      log.push(`answer ${name}`);
      if (name === 'down') throw new Error('no connection');
      return name !== 'nobody';
    }
    const user = defineKeyword({ name: 'user', appliesTo: 'string', async: true, validate: (_, name) => has(name) });
    return { log, options: { codegen, keywords: [user], formats: { user: { async: true, validate: has } } } };
  }

  test.each([{ user: true }, { format: 'user' }])('%j is asked together, and nothing twice', async (check) => {
    const { log, options } = database();
    const schema = { properties: { owner: { title: 'Owner', ...check }, readers: { items: check } } };
    const data = { owner: 'ann', readers: ['bob', 'ann', 'nobody'] };
    const validator = compile(schema, options);
    const { errors } = await validator.validateAsync(data);
    expect(errors).toMatchObject([{ instanceLocation: '/readers/2' }]);
    expect(log).toEqual(['ask', 'answer'].flatMap((verb) => ['ann', 'bob', 'nobody'].map((name) => `${verb} ${name}`)));
    const module = emitted(validator, {}, { polyschema }).create(options);
    expect((await module.validateAsync(data)).errors).toEqual(errors);
    for (const call of [validator.is, validator.validate, validator.normalize, validator.annotate, module.is])
      expect(thrownBy(() => call(1)).code).toBe('asynchronous-schema');
    await expect(validator.validateAsync({ owner: 'down' })).rejects.toMatchObject({ code: 'keyword-threw' });
  });

  test('an answer decides what is asked next, and calls do not mix', async () => {
    const { options } = database();
    const validator = compile(
      { if: { properties: { a: { user: true } } }, else: { properties: { b: { not: { user: true } } } } },
      options,
    );
    const all = [
      { a: 'nobody', b: 'ann' },
      { a: 'nobody', b: 'nobody' },
      { a: 'ann', b: 'ann' },
    ];
    const results = await Promise.all(all.map((data) => validator.validateAsync(data)));
    expect(results.map(({ valid }) => valid)).toEqual([false, true, true]);
    expect((await validator['~standard'].validate(all[0])).issues).toHaveLength(1);
  });

  test('an answer that has read its schema holds for that schema alone', async () => {
    const above = defineKeyword({
      name: 'above',
      async: true,
      validate: async (_, data, context) => (await 0) || data > context.schema.limit,
    });
    const validator = compile(
      { allOf: [1, 9].map((limit) => ({ above: true, limit })) },
      { codegen, keywords: [above] },
    );
    expect((await validator.validateAsync(5)).errors).toMatchObject([{ keywordLocation: '/allOf/1/above' }]);
  });

  test('normalizeAsync changes the data once, and other schemas of the engine stay synchronous', async () => {
    const engine = createEngine(database().options);
    const data = { name: 1 };
    const { valid } = await engine
      .compile({ properties: { name: { type: 'string', user: true } } })
      .normalizeAsync(data, { coerce: true, inPlace: true });
    expect([valid, data, engine.compile({ format: 'date' }).is('x')]).toEqual([true, { name: '1' }, false]);
  });
});

test('a keyword can amend the one that a dialect has, and report under a built-in code', () => {
  const minimum = defineKeyword({
    name: 'minimum',
    contextual: true,
    validatesWhen: (value) => typeof value === 'string',
    validate: (name, number, { parent }) => number >= parent[name] || { code: 'too-small', expected: parent[name] },
    amends: ({ plan }) => ({
      valueType: undefined,
      plan: (value, context) => (typeof value === 'string' ? undefined : plan(value, context)),
    }),
  });
  const schema = { properties: { to: { minimum: 'from' }, from: { minimum: 1 } } };
  expect(messagesOf(schema, { from: 0, to: -1 }, { keywords: [minimum] })).toEqual([
    '/from must be at least 1, but is 0',
    '/to must be at least 0, but is -1',
  ]);
});

test('a schema can bring messages for its errors', () => {
  const says = defineKeyword({ name: 'says', plan: (steps) => steps.map((step) => ({ kind: 'message', ...step })) });
  const schema = {
    required: ['a', 'b'],
    properties: {
      c: { minLength: 3, pattern: '^x' },
      d: { maximum: 1, says: [{ text: ['not ', { up: 0, path: [] }] }] },
    },
    says: [
      { text: 'need a', missing: 'a' },
      { text: 'bad c', part: 'c' },
      { text: 'need more', ofKeyword: 'required' },
    ],
  };
  const data = { c: 'a', d: 2 };
  expect(messagesOf(schema, data, { keywords: [says] })).toEqual(['need a', 'need more', '/c bad c', '/d not 2']);
  expect(verdictEverywhere(schema, data, { keywords: [says] })).toBe(false);
});
