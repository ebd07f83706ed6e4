import { compile, createEngine, defineKeyword, draft7 } from 'polyschema';
import { afterEach, expect, test, vi } from 'vitest';
import { DRAFT7, thrownBy } from '../helpers';

afterEach(() => vi.restoreAllMocks());

const misspelt = { type: 'object', properties: { a: { $ref: 'other' } }, requried: ['a'] };
const schemas = { other: { type: 'string', minimum: 1 } };
const codesOf = (warnings) => warnings.map(({ code, location }) => `${code} ${location}`);

test('the warnings of all that a schema reaches come as a list, one by one, and from check', () => {
  const seen = [];
  const validator = compile(misspelt, { schemas, onWarning: (warning) => seen.push(warning) });
  expect(codesOf(validator.warnings)).toEqual(['misspelt-keyword #/requried', 'dead-keyword other#/minimum']);
  expect(seen).toEqual(validator.warnings);
  expect(createEngine({ schemas }).check(misspelt).warnings).toEqual(validator.warnings);
});

test('strict refuses what checks less than it says, and nothing else', () => {
  expect(thrownBy(() => compile(misspelt, { schemas, strict: true }))).toMatchObject({
    name: 'SchemaError',
    location: '#/requried',
    warnings: { length: 2 },
  });
  expect(codesOf(compile({ pattern: '\\Aa' }, { strict: true }).warnings)).toEqual(['translated-pattern #/pattern']);
});

test.each([
  [{ coerceTypes: true }, 'normalize(data, { coerce: true })'],
  [{ assertFormat: true }, 'did you mean "assertFormats"?'],
  [{ removeAdditional: true }, 'give it to normalize'],
  [{ limits: { maxDept: 1 } }, 'did you mean "maxDepth"?'],
  [{ keywords: [defineKeyword({ name: 'a', macro: () => ({}) })] }, 'use "expand"'],
  [{ keywords: [{ name: 'a', compile: () => () => false }] }, 'use "validate"'],
])('%j is warned of', (options, advice) => {
  expect(compile({ type: 'null' }, options).warnings).toMatchObject([
    { code: 'unknown-option', message: expect.stringContaining(advice) },
  ]);
});

test('the options of a call are looked over where warnings are asked for', () => {
  const { normalize } = compile({ type: 'null' }, { strict: true, looseNullable: true });
  expect(() => normalize(1, { coerceTypes: true })).toThrow('There is no option "coerceTypes"');
});

test('only a later keyword that is ignored for want of a dialect is printed unasked', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const tuple = { prefixItems: [{ type: 'number' }] };
  for (const options of [{ defaultDialect: 'draft7' }, { dialects: [draft7] }, { onWarning() {} }])
    compile(tuple, options);
  for (const schema of [{ $schema: DRAFT7, ...tuple }, { requried: ['a'] }, { properties: { prefixItems: {} } }])
    compile(schema);
  expect(warn).not.toHaveBeenCalled();
  compile(tuple);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/"prefixItems".*defaultDialect: 'auto'/)]]);
});

test('the dialect can be told from the keywords, for each document', () => {
  const options = { defaultDialect: 'auto', mode: 'read', schemas: { old: { minimum: 1, exclusiveMinimum: true } } };
  expect(compile({ prefixItems: [{ $ref: 'old' }] }, options).is([1])).toBe(false);
  const user = { properties: { pw: { $ref: '#/$defs/text', writeOnly: true } }, $defs: { text: { type: 'string' } } };
  expect(compile(user, options).normalize({ pw: 'x' }, { strip: true }).value).toEqual({});
});
