import { compile, openapi30, openapi31 } from '@polyschema/openapi';
import { compile as compileAny, createEngine, generateModule } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { documentOf, faults, ref } from './documents';

describe.each(['never', 'always'])('with codegen %s', (codegen) => {
  const in30 = (schema, options) => compile(schema, { defaultDialect: openapi30, codegen, ...options });

  test.each([
    [{ type: 'string' }, false],
    [{ type: 'string', nullable: true }, true],
    [{ type: 'string', nullable: false }, false],
    [{ nullable: false }, true],
    [{ type: 'string', nullable: true, enum: ['a'] }, false],
    [{ type: 'string', nullable: true, enum: ['a', null] }, true],
    [{ nullable: true, allOf: [{ type: 'string' }] }, false],
    [{ type: 'string', allOf: [{ type: 'string', nullable: true }] }, false],
    [{ $ref: '#/definitions/a', nullable: true, definitions: { a: { type: 'string' } } }, false],
  ])('in 3.0, %j takes null: %s', (schema, verdict) => {
    expect(in30(schema).is(null)).toBe(verdict);
  });

  test('nullable lets in nothing but null, and means nothing in 3.1', () => {
    const schema = { type: 'string', nullable: true };
    expect(in30(schema).validate(1).errors[0].message).toBe('must be a string or null, but is a number');
    expect(compile(schema, { codegen }).is(null)).toBe(false);
  });

  test('exclusive bounds are flags in 3.0 and numbers in 3.1', () => {
    expect([1, 2].map(in30({ minimum: 1, exclusiveMinimum: true }).is)).toEqual([false, true]);
    expect([1, 2].map(compile({ exclusiveMinimum: 1 }, { codegen }).is)).toEqual([false, true]);
    expect(() => in30({ exclusiveMinimum: 1 })).toThrow(/"exclusiveMinimum" must be a boolean/);
  });

  test.each([
    ['3.0.3', true],
    ['3.1.0', false],
  ])('in %s the siblings of $ref are hidden: %s', (version, isHidden) => {
    const document = documentOf(version, { Name: { type: 'string' }, Short: { ...ref('Name'), maxLength: 1 } });
    expect(compile(document, ref('Short').$ref, { codegen }).is('long')).toBe(isHidden);
  });

  test.each(['3.0.3', '3.1.0'])('in %s one schema serves both directions', (version) => {
    const document = documentOf(version, {
      Id: { type: 'integer', readOnly: true },
      User: { required: ['id', 'password'], properties: { id: ref('Id'), password: { writeOnly: true } } },
    });
    const [request, response] = ['write', 'read'].map((mode) => compile(document, ref('User').$ref, { mode, codegen }));
    expect(request.is({ password: 'p' })).toBe(true);
    expect(response.is({ id: 1 })).toBe(true);
    expect(faults(request.validate({ id: 1, password: 'p' }))).toEqual(['/id read-only']);
    expect(faults(response.validate({ id: 1, password: 'p' }))).toEqual(['/password write-only']);
  });

  test.each([
    ['int32', [2 ** 31 - 1, -(2 ** 31), -0, 'text'], [2 ** 31, -(2 ** 31) - 1, 1.5, 2 ** 32]],
    ['int64', [JSON.parse('9223372036854775807'), -(2 ** 63)], [2 ** 64, 0.5]],
    ['float', [0.1, 3.4028235e38, -3.4028235e38], [3.5e38, -3.5e38]],
    ['double', [Number.MAX_VALUE], []],
    ['byte', ['', 'aGk=', 7], ['aGk', 'aG\nk=', 'a-k=']],
    ['binary', ['\0\xff'], []],
    ['password', [''], []],
    ['date', ['2024-02-29'], ['2023-02-29']],
  ])('the format %s', (format, good, bad) => {
    for (const { is } of [in30({ format }), compile({ format }, { assertFormats: true, codegen })])
      expect([...good, ...bad].filter(is)).toEqual(good);
    expect(bad.filter(compile({ format }, { codegen }).is)).toEqual(bad);
  });
});

test('$schema selects each dialect in the all-in-one package', () => {
  const schema = { type: 'string', nullable: true, prefixItems: [false] };
  expect(compileAny({ ...schema, $schema: openapi30.uri }).is(null)).toBe(true);
  expect(compileAny({ ...schema, $schema: 'https://spec.openapis.org/oas/3.1/dialect/base' }).is(null)).toBe(false);
});

test('the descriptive keywords annotate', () => {
  const schema = { example: 1, deprecated: true, xml: { name: 'a' } };
  const { annotations } = compile(schema, { defaultDialect: openapi30 }).annotate(0);
  expect(annotations.at('')).toEqual({ example: [1], deprecated: true, xml: [{ name: 'a' }] });
});

test('an emitted module carries the formats', async () => {
  const Pet = { properties: { id: { format: 'int32' }, photo: { type: 'string', format: 'byte', nullable: true } } };
  const { code } = generateModule(compile(documentOf('3.0.3', { Pet }), ref('Pet').$ref), { errors: false });
  const { is } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect([{ id: 1, photo: null }, { id: 2 ** 31 }, { photo: '!' }].map((data) => is(data))).toEqual([
    true,
    false,
    false,
  ]);
});

describe.each([
  ['alone', (dialect) => [dialect]],
  ['among all', () => undefined],
])('check, with the dialect %s', (_, listed) => {
  const check = (dialect, schema) =>
    faults(createEngine({ dialects: listed(dialect) }).check({ $schema: dialect.uri, properties: { a: schema } }));

  test.each([
    [{ type: 'array', items: { type: 'string', nullable: true }, 'x-a': 1, additionalProperties: false }, []],
    [{ type: 'null' }, ['/properties/a/type wrong-value']],
    [{ type: 'array' }, ['/properties/a none-matched']],
    [{ const: 1 }, ['/properties/a/const unexpected-property']],
    [{ exclusiveMinimum: true }, ['/properties/a missing-property']],
    [{ readOnly: true, writeOnly: true }, ['/properties/a forbidden-match']],
  ])('3.0 %j', (schema, expected) => expect(check(openapi30, schema)).toEqual(expected));

  test.each([
    [{ type: ['string', 'null'], xml: { name: 'a', 'x-a': 1 } }, []],
    [{ xml: { wrapped: 1 } }, ['/properties/a/xml/wrapped wrong-type']],
    [{ title: 1 }, ['/properties/a/title wrong-type']],
  ])('3.1 %j', (schema, expected) => expect(check(openapi31, schema)).toEqual(expected));
});
