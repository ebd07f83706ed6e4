import * as full from 'polyschema';
import { compile, createEngine, draft7 } from 'polyschema/draft7/lean';
import * as features from 'polyschema/features';
import * as openapi from 'polyschema/openapi/lean';
import { describe, expect, test } from 'vitest';
import { thrownBy } from '../../packages/core/test/helpers';
import { ALL_FEATURES, addingFeatures, featureNamedBy, LEAN } from './entries.mjs';

const DRAFT7 = 'http://json-schema.org/draft-07/schema#';
const cyclic = { properties: {} };
cyclic.properties.self = cyclic;
const withKeyword = (keyword) => ({ keywords: [{ name: 'mine', validate: () => true, ...keyword }] });

test('each feature has the name that it is imported under', () => {
  expect(ALL_FEATURES.map(({ name }) => name)).toEqual(Object.keys(features));
});

describe('what needs a feature is refused by name, and compiles with it', () => {
  test.each([
    ['commonFormats', { properties: { a: { format: 'email' } } }],
    ['allFormats', { format: 'iri' }],
    ['foreignPatterns', { pattern: '(?P<year>a)' }],
    ['foreignPatterns', { patternProperties: { '\\Aa\\z': true } }],
    ['metaSchemas', { $ref: DRAFT7 }, { assertFormats: false }],
    ['cyclicSchemas', cyclic],
    ['modes', {}, { mode: 'write' }],
    ['codegen', {}, { codegen: 'always' }],
    ['exactNumbers', {}, { exactNumbers: true }],
    ['javascriptValues', {}, { values: 'javascript' }],
    ['content', {}, { assertContent: true }],
    ['internationalUris', {}, { uriResolver: { parse: String, serialize: String } }],
    ['checking', {}, { checkSchemas: true }],
    ['loading', {}, { retrieve: () => undefined }],
    ['loading', {}, { loader: async () => undefined }],
    ['warnings', {}, { strict: true }],
    ['warnings', {}, { onWarning() {} }],
    ['warnings', {}, { defaultDialect: 'auto' }],
    ['standardSchema', {}, { toJsonSchema: () => ({}) }],
    ['errors', {}, { firstError: true }],
    ['errors', {}, { messages: {} }],
    ['errors', { mine: 1 }, withKeyword({ valueSchema: { type: 'number' } })],
    ['asynchronous', { mine: 1 }, withKeyword({ async: true })],
    ['asynchronous', { format: 'free' }, { formats: { free: { async: true, validate: async () => true } } }],
    ['contextualKeywords', { mine: 1 }, withKeyword({ contextual: true })],
  ])('%s (%#)', (name, schema, options) => {
    const error = thrownBy(() => compile(schema, options));
    expect(error).toBeInstanceOf(full.SchemaError);
    expect(featureNamedBy(error)).toBe(name);
    expect(addingFeatures((use) => compile(schema, { ...options, use })).added).toEqual([name]);
  });

  test('the error has the place in the schema', () => {
    expect(thrownBy(() => compile({ items: { format: 'date' } })).message).toBe(
      'The format "date" needs a feature: import { commonFormats } from "polyschema/features", and add it to the option "use" (at #/items/format)',
    );
  });

  test('an option of one schema of an engine', () => {
    expect(featureNamedBy(thrownBy(() => createEngine().compile({}, { mode: 'read' })))).toBe('modes');
  });

  test('an official meta-schema is never asked of the user', () => {
    const asked = [];
    const options = { use: [features.loading], retrieve: (uri) => void asked.push(uri) };
    expect(featureNamedBy(thrownBy(() => compile({ $ref: DRAFT7 }, options)))).toBe('metaSchemas');
    expect(asked).toEqual([]);
  });

  test('objects that are no JSON, once they are compared', () => {
    const [schema, dates] = [{ uniqueItems: true }, [new Date(0), new Date(0)]];
    expect(addingFeatures((use) => compile(schema, { use }).is(dates))).toEqual({
      result: false,
      added: ['javascriptValues'],
    });
  });
});

test.each([
  ['a format that is not checked', { format: 'email' }, { assertFormats: false }, 'a', true],
  ['a format that no draft has', { format: 'color-name' }, {}, 'a', true],
  ['a format of your own', { format: 'email' }, { formats: { email: /@/ } }, 'a', false],
  ['a format that nothing refers to', { definitions: { a: { format: 'email' } } }, {}, 'a', true],
  ['a needless escape', { pattern: '^\\p{L}\\-\\_$' }, {}, 'ä-_', true],
  ['options that ask for nothing', { type: 'null' }, { codegen: 'never', values: 'json', strict: false }, 1, false],
  ['a keyword of your own', { mine: 1 }, withKeyword({ validate: () => false }), 1, false],
])('%s needs no feature', (_, schema, options, data, valid) => {
  expect([compile, full.compile].map((each) => each(schema, options).is(data))).toEqual([valid, valid]);
});

test.each([
  [[], []],
  [['modes', 'codegen', 'commonFormats'], []],
  [['errors'], ['assert', 'schemaOf', 'validate']],
  [['annotations'], ['annotate']],
  [['normalizing'], ['normalize']],
  [['output'], ['output']],
  [['warnings'], ['warnings']],
])('with %j a validator has is, backend and %j', (names, calls) => {
  const use = ALL_FEATURES.filter(({ name }) => names.includes(name));
  expect(Object.getOwnPropertyNames(compile({}, { use })).sort()).toEqual(['is', 'backend', ...calls].sort());
});

test('with all features a validator and an engine have the calls of the full ones', () => {
  const keysOf = (object) => Object.getOwnPropertyNames(object).sort();
  expect(keysOf(compile({}, { use: ALL_FEATURES }))).toEqual(keysOf(full.compile({})));
  expect(keysOf(createEngine({ use: ALL_FEATURES }))).toEqual(keysOf(full.createEngine()));
});

test.each([[features.errors], [[undefined]], [['errors']]])('use: %o is refused', (use) => {
  expect(() => compile({}, { use })).toThrow('"use" must be an array of features');
});

test.each(Object.keys(LEAN))('lean %s has the keywords and the formats of the full dialect', (name) => {
  const [lean, whole] = [LEAN[name], full].map((entry) => entry[name]);
  expect([...lean.keywords.keys()].sort()).toEqual([...whole.keywords.keys()].sort());
  expect(Object.keys(lean.formats).sort()).toEqual(Object.keys(whole.formats).sort());
  const samples = [
    '',
    'a',
    'a@b',
    '"a b"@c.d',
    'a@[1.2.3.4]',
    'xn--a.b',
    'ä.b',
    '10:00:00',
    '10:00:00Z',
    '0/a',
    '0+1',
    '#fff',
  ];
  for (const format of Object.keys(whole.formats)) {
    const options = { assertFormats: true, defaultDialect: name };
    const { result } = addingFeatures((use) => LEAN[name].compile({ format }, { ...options, use }), [features.errors]);
    expect(
      samples.map((sample) => result.validate(sample)),
      format,
    ).toEqual(samples.map((sample) => full.compile({ format }, options).validate(sample)));
  }
});

test('a dialect of your own can extend a lean one', () => {
  const keywords = [{ name: 'even', validate: (_, number) => number % 2 === 0 }];
  const dialect = full.defineDialect({ uri: 'https://example.com/even', extends: draft7, keywords });
  const { result, added } = addingFeatures((use) =>
    compile(
      {
        anyOf: [
          { type: 'number', even: true },
          { type: 'string', format: 'uuid' },
        ],
      },
      { defaultDialect: dialect, use },
    ),
  );
  expect([added, [2, 1, 'a'].map(result.is)]).toEqual([['commonFormats'], [true, false, false]]);
});

test.each(['3.0.3', '3.1.0'])('lean OpenAPI reads a document of version %s', (version) => {
  const Count = { type: 'integer', format: 'int32', nullable: true };
  const schemas = { 'api.json': { openapi: version, components: { schemas: { Count } } } };
  const [uri, samples] = ['api.json#/components/schemas/Count', [1, 2 ** 31, null, 'a']];
  const options = { schemas, assertFormats: true };
  const { result, added } = addingFeatures((use) => openapi.compile(uri, { ...options, use }));
  expect(added).toContain('openapiFormats');
  expect(samples.map(result.is)).toEqual([true, false, version === '3.0.3', false]);
});
