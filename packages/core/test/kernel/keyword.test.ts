import * as polyschema from 'polyschema';
import {
  compile,
  createEngine,
  defineDialect,
  defineKeyword,
  defineVocabulary,
  dialects,
  draft7,
  generateModule,
} from 'polyschema';
import { describe, expect, test } from 'vitest';
import { BACK_ENDS, DRAFT2020, emitted, errorsOf, messagesOf, thrownBy, verdict } from '../helpers';

const divisibleBy = defineKeyword({
  name: 'divisibleBy',
  appliesTo: 'number',
  valueSchema: { type: 'integer', minimum: 1 },
  validate: (value, data) => data % value === 0,
});
const range = defineKeyword({ name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) });
const unit = defineKeyword({ name: 'unit', annotation: { merge: (values) => values.at(-1) } });
const last = defineKeyword({
  name: 'last',
  appliesTo: 'array',
  subschemas: { layout: 'one' },
  validate: (_, items, { matches }) => matches(items.at(-1)),
});
const ascending = defineKeyword({
  name: 'ascending',
  appliesTo: 'array',
  validate: (_, items, { schema }) =>
    items.flatMap((item, index) =>
      item < items[index - 1] + (schema.step ?? 0)
        ? [{ code: 'out-of-order', message: 'is out of order', path: [index] }]
        : [],
    ),
});
const even = defineKeyword({ name: 'even', plan: () => ({ kind: 'multipleOf', divisor: 2 }) });
const options = { keywords: [divisibleBy, range, unit, last, ascending, even] };

describe('defineKeyword', () => {
  test.each([
    [{ divisibleBy: 3 }, 9, 10],
    [{ divisibleBy: 3 }, 'text', 1.5],
    [{ range: [1, 3] }, 3, 4],
    [{ even: true }, 2, 3],
    [
      { last: { $id: 'urn:example:end', type: 'null' }, items: [{ $ref: 'urn:example:end' }] },
      [null, 1, null],
      [null, 1],
    ],
    [{ anyOf: [{ type: 'null' }, { type: 'array', last: { $ref: '#' } }] }, [1, [2, null]], [1, [2, 3]]],
    [{ ascending: true, step: 2 }, [1, 3], [1, 2]],
  ])('%j takes %j but not %j, also in a module', (schema, good, bad) => {
    expect([verdict(schema, good, options), verdict(schema, bad, options)]).toEqual([true, false]);
    const { is } = emitted(compile(schema, options)).create(options);
    expect([is(good), is(bad)]).toEqual([true, false]);
  });

  test('stays on generated code, and in its own engine', () => {
    expect(compile({ divisibleBy: 3 }, { ...options, codegen: 'always' }).backend).toBe('generated');
    expect(compile({ divisibleBy: 3 }).is(1)).toBe(true);
  });

  test('has errors of its own', () => {
    expect(messagesOf({ divisibleBy: 3 }, 1, options)).toEqual(['must satisfy divisibleBy: 3']);
    expect(errorsOf({ range: [1, 3] }, 4, options)).toMatchObject([{ keywordLocation: '/range/maximum' }]);
    expect(errorsOf({ ascending: true }, [2, 1], options)).toMatchObject([
      { code: 'out-of-order', keyword: 'ascending', instanceLocation: '/1', actual: 1 },
    ]);
  });

  test('merges by its own rule, and passes on the annotations of its subschemas', () => {
    const { annotations } = compile({ unit: 'm', allOf: [{ unit: 'km' }], last: { title: 'End' } }, options).annotate([
      1, 2,
    ]);
    expect([annotations.at(''), annotations.at('/1')]).toEqual([{ unit: 'km' }, { title: ['End'] }]);
  });

  test('cannot plan a step that does not exist', () => {
    const keywords = [defineKeyword({ name: 'odd', plan: () => ({ kind: 'nope' }) })];
    expect(() => compile({ odd: true }, { keywords }).is(1)).toThrow('no step of the kind "nope" (at #/odd)');
  });

  test('has its value checked at compile time', () => {
    expect(() => compile({ items: { divisibleBy: 0 } }, options)).toThrow(
      '"divisibleBy" must be at least 1, but is 0 (at #/items/divisibleBy)',
    );
    expect(thrownBy(() => compile({ last: { $ref: '#/no' } }, options)).location).toBe('#/last/$ref');
  });

  test.each(BACK_ENDS)('names itself and its place when it throws (codegen: %s)', (codegen) => {
    const cause = new TypeError('oops');
    const keywords = [
      defineKeyword({
        name: 'broken',
        validate: () => {
          throw cause;
        },
      }),
      defineKeyword({ name: 'late', validate: async () => false }),
    ];
    const validator = compile({ items: { broken: true } }, { keywords, codegen });
    for (const { is } of [validator, emitted(validator).create({ keywords })]) {
      expect(thrownBy(() => is([1]))).toMatchObject({
        code: 'keyword-threw',
        cause,
        message: 'The keyword "broken" failed: oops (at #/items/broken)',
      });
    }
    expect(() => compile({ late: true }, { keywords, codegen }).is(1)).toThrow(/returned a promise/);
    expect(thrownBy(() => compile({ range: 5 }, options)).location).toBe('#/range');
  });
});

describe('dialects and vocabularies', () => {
  const arithmetic = defineVocabulary({ uri: 'https://example.com/vocab/arithmetic', keywords: [divisibleBy] });
  const meta = (vocabularies) => ({
    $schema: DRAFT2020,
    $id: 'https://example.com/meta',
    $vocabulary: { 'https://json-schema.org/draft/2020-12/vocab/core': true, ...vocabularies },
  });

  test('a dialect adds, replaces and drops keywords, and is selected by its $schema', () => {
    const maxLength = defineKeyword({
      name: 'maxLength',
      appliesTo: 'string',
      validate: (limit, text) => text.length <= limit,
    });
    const mine = defineDialect({
      uri: 'https://example.com/mine',
      extends: draft7,
      vocabularies: [arithmetic],
      keywords: [maxLength],
      without: ['pattern'],
    });
    const schema = { $schema: mine.uri, divisibleBy: 2, maxLength: 1, pattern: '^a' };
    expect([3, '😀', 'b'].map((data) => verdict(schema, data, { dialects: [...dialects, mine] }))).toEqual([
      false,
      false,
      true,
    ]);
    expect(createEngine({ dialects: [mine] }).check({ minimum: 'x' }).errors).toMatchObject([
      { instanceLocation: '/minimum' },
    ]);
  });

  test('$vocabulary says what is in force', () => {
    const set = {
      vocabularies: [arithmetic],
      schemas: [meta({ [arithmetic.uri]: true, 'https://example.com/optional': false })],
    };
    const schema = { $schema: 'https://example.com/meta', divisibleBy: 2, minimum: 10 };
    expect([2, 3].map((data) => verdict(schema, data, set))).toEqual([true, false]);
  });

  test('an unknown required vocabulary is an error', () => {
    const error = thrownBy(() =>
      compile({ $schema: 'https://example.com/meta' }, { schemas: [meta({ [arithmetic.uri]: true })] }),
    );
    expect(error).toMatchObject({ code: 'unknown-vocabulary', message: expect.stringContaining(arithmetic.uri) });
  });

  test('an unknown format is an error only where formats must be asserted', () => {
    const schemas = [meta({ 'https://json-schema.org/draft/2020-12/vocab/format-assertion': true })];
    expect(verdict({ format: 'sku' }, 'x')).toBe(true);
    expect(() => compile({ $schema: 'https://example.com/meta', format: 'sku' }, { schemas })).toThrow(/known format/);
  });
});

describe('formats and content', () => {
  test.each([
    [(text) => text.match(/^a/), 'ab', 'b'],
    [/^a/g, 'ab', 'b'],
    ['^a', 'ab', 'b'],
    [{ type: 'number', validate: (number) => number > 0 }, 'text', -1],
  ])('a format may be %s', (email, good, bad) => {
    const validator = compile({ format: 'email' }, { formats: { email } });
    const { is } = emitted(validator).create({ formats: { email } });
    expect(
      [good, good, bad].map((data) => [verdict({ format: 'email' }, data, { formats: { email } }), is(data)].join()),
    ).toEqual(['true,true', 'true,true', 'false,false']);
  });

  test('a format that throws is named, and a decoder that throws cannot decode', () => {
    const formats = { link: (text) => Boolean(new URL(text)) };
    expect(thrownBy(() => compile({ format: 'link' }, { formats }).is('?'))).toMatchObject({
      code: 'keyword-threw',
      location: '#/format',
    });
    expect(
      verdict({ contentMediaType: 'text/x' }, '{', {
        assertContent: true,
        contentMediaTypes: { 'text/x': JSON.parse },
      }),
    ).toBe(false);
  });

  test('content is checked on request, each layer by its own keyword', () => {
    const schema = {
      $schema: DRAFT2020,
      contentEncoding: 'base64',
      contentMediaType: 'application/ld+json; charset=utf-8',
      contentSchema: { required: ['a'] },
    };
    const samples = ['!', btoa('{'), btoa('{}'), btoa('{"a":1}')];
    expect(
      samples.map((data) =>
        errorsOf(schema, data, { assertContent: true }).map(({ keywordLocation }) => keywordLocation),
      ),
    ).toEqual([['/contentEncoding'], ['/contentMediaType'], ['/contentSchema/required'], []]);
    expect(samples.map((data) => verdict(schema, data))).toEqual([true, true, true, true]);
    expect(samples.map(emitted(compile(schema, { assertContent: true })).is)).toEqual([false, false, false, true]);
  });
});

describe('generateModule', () => {
  test('carries only what the schema uses, built-in formats included', () => {
    const { code } = generateModule(compile({ type: 'string' }));
    expect(code.length).toBeLessThan(1200);
    expect(code).not.toMatch(/import|eval|new Function/);
    expect(['a@example.com', 'a'].map(emitted(compile({ format: 'email' })).is)).toEqual([true, false]);
  });

  test('imports its extensions, or says which must be handed in', () => {
    const validator = compile({ divisibleBy: 2 }, options);
    expect(emitted(validator, { plugins: ['./plugin.js'] }, { './plugin.js': { default: divisibleBy } }).is(3)).toBe(
      false,
    );
    expect(Object.keys(emitted(validator))).toEqual(['create']);
    expect(() => emitted(validator).create()).toThrow('needs the keyword "divisibleBy"');
  });

  test('gives the errors of the engine on request', () => {
    const engine = createEngine({
      ...options,
      schemas: { 'a.json': { definitions: { 'a b': { items: { $ref: 'b.json' } } } }, 'b.json': { range: [1, 2] } },
    });
    const validator = engine.compile('a.json#/definitions/a%20b');
    const { validate } = emitted(validator, { errors: true }, { polyschema }).create(options);
    expect([validate([1]), validate([3])]).toEqual([validator.validate([1]), validator.validate([3])]);
  });
});
