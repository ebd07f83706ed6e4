import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineDialect, defineKeyword, ExactNumber } from '@polyschema/core';
import { draft7 } from '@polyschema/draft7';
import { draft2020 } from '@polyschema/draft2020';
import fc from 'fast-check';
import { dialects } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { dataFolder } from '../../../tests/data.mjs';
import { caseCount } from '../../../tests/quick.mjs';
import { findingsOf } from './helpers';

const D4 = { defaultDialect: 'draft4' };
const D2020 = { defaultDialect: 'draft2020' };
const OAS30 = { defaultDialect: 'openapi30' };
const string = { type: 'string' };
const definitions = {
  string,
  colour: { enum: ['red', 'blue'], default: 'red' },
  closed: { properties: { a: {} }, additionalProperties: false },
};
const to = (name, siblings = {}) => ({ definitions, $ref: `#/definitions/${name}`, ...siblings });

/** Each row is a schema, and the pointer, `checksLess` and a part of the message of its only finding. */
function finds(code, rows) {
  test.each(rows)(`${code}: %j`, (schema, pointer, checksLess, text, options = {}) => {
    const expected = { code, pointer, checksLess, message: expect.stringContaining(text) };
    expect(findingsOf(schema, options)).toMatchObject([expected]);
  });
}

finds('misspelt-keyword', [
  [{ requried: ['a'] }, '/requried', true, 'did you mean "required"'],
  [{ require: ['a'] }, '/require', true, '"required"'],
  [{ type: 'string', require: true }, '/require', true, '"required"'],
  [{ type: 'number', min: 1 }, '/min', true, '"minimum"'],
  [{ type: 'string', max: 1 }, '/max', true, '"maxLength"'],
  [{ type: ['null', 'array'], minSize: 1 }, '/minSize', true, '"minItems"'],
  [{ type: 'number', min_value: 1 }, '/min_value', true, '"minimum"'],
  [{ type: 'number', gt: 1 }, '/gt', true, '"exclusiveMinimum"'],
  [{ type: 'string', regex: '^a' }, '/regex', true, '"pattern"'],
  [{ type: 'array', unique: true }, '/unique', true, '"uniqueItems"'],
  [{ additional_properties: false }, '/additional_properties', true, '"additionalProperties"'],
  [{ Type: 'String' }, '/Type', true, '"type"'],
  [{ 'type ': 'string' }, '/type ', true, '"type"'],
  [{ items: { ref: '#' } }, '/items/ref', true, '"$ref"'],
  [{ items: { oneof: [string] } }, '/items/oneof', true, '"oneOf"'],
  [{ type: 'string', descripton: 'x' }, '/descripton', false, '"description"'],
  [{ type: 'string', defualt: 'x' }, '/defualt', false, '"default"'],
  [{ type: 'string', $shema: 'x' }, '/$shema', true, '"$schema"'],
  [{ unevaluatedPropertes: false }, '/unevaluatedPropertes', true, '"unevaluatedProperties" of draft2019'],
  [to('string', { minLenght: 1 }), '/minLenght', true, '"minLength"'],
  [{ evne: true }, '/evne', true, '"even"', { keywords: [{ name: 'even', validate: () => true }] }],
]);

finds('other-dialect', [
  [{ prefixItems: [string] }, '/prefixItems', true, 'keyword of draft2020, and means nothing in draft7'],
  [{ unevaluatedProperties: false }, '/unevaluatedProperties', true, 'see "additionalProperties"'],
  [{ contains: string, minContains: 2 }, '/minContains', true, 'draft2019'],
  [{ const: 1 }, '/const', true, 'see "enum"', D4],
  [{ type: 'string', writeOnly: true }, '/writeOnly', true, 'draft7', D4],
  [{ prefixItems: [string], additionalItems: false }, '/additionalItems', true, 'see "items"', D2020],
  [{ items: { $recursiveRef: '#' } }, '/items/$recursiveRef', true, '"$dynamicRef"', D2020],
  [{ type: 'string', $anchor: 'a' }, '/$anchor', false, '"$id"'],
  [{ type: 'string', nullable: true }, '/nullable', false, 'add "null" to "type"'],
  [{ type: 'string', nullable: true }, '/nullable', false, 'OpenAPI 3.0', { defaultDialect: 'openapi31' }],
  [{ prefixItems: [string] }, '/prefixItems', true, 'another draft', { dialects: [draft7] }],
  [{ format: 'date', formatMinimum: '2020-01-01' }, '/formatMinimum', true, 'plug-in'],
]);

finds('ignored-sibling', [
  [to('string', { minLength: 1 }), '/minLength', true, '"minLength" is ignored beside "$ref" in draft7'],
  [to('string', { format: 'email' }), '/format', true, '"allOf"'],
  [to('string', { type: 'number' }), '/type', true, '"type"'],
  [to('string', { default: 'a' }), '/default', false, '"default"'],
  [to('string', { readOnly: true }), '/readOnly', true, '"readOnly"'],
  [to('string', { writeOnly: true }), '/writeOnly', true, '"writeOnly"'],
  [to('closed', { properties: { b: string } }), '/properties', true, '"properties"'],
  [to('string', { nullable: true }), '/nullable', false, 'null', OAS30],
  [{ $ref: '#', maximum: 1 }, '/maximum', true, '"maximum"'],
]);

finds('unknown-format', [
  [{ format: 'emial' }, '/format', true, 'did you mean "email"'],
  [{ format: 'url' }, '/format', true, 'did you mean "uri"'],
  [{ format: 'toString' }, '/format', true, 'every value passes'],
  [{ type: 'integer', format: 'int32' }, '/format', true, ' has it)'],
  [{ ...string, format: 'datetime' }, '/format', false, '"date-time"', D2020],
  [{ ...string, format: 'sku' }, '/format', true, '"formats"', { ...D2020, assertFormats: true }],
]);

finds('ignored-data', [
  [{ type: 'string', const: { $data: '1/a' } }, '/const', true, 'dataReferences'],
  [{ enum: ['a', { $data: '1/a' }] }, '/enum', true, '"$data"'],
  [{ minimum: { $data: '1/a' } }, '/minimum', true, '"$data"'],
  [{ properties: { a: { $data: '1/b' } } }, '/properties/a/$data', true, '"$data"'],
]);

const customResource = {
  apiVersion: 'apiextensions.k8s.io/v1',
  kind: 'CustomResourceDefinition',
  spec: { versions: [{ name: 'v1', schema: { openAPIV3Schema: { type: 'object' } } }] },
};
const reply = { schemas: { 'https://example.com/a': { message: 'Not signed in' } } };

finds('checks-nothing', [
  [{ message: 'Not signed in' }, '', true, 'not data or an error reply'],
  [{ name: 'Ada', title: 'Countess', age: 36 }, '', true, '"name" is not a keyword'],
  [{ id: 7, description: 'A book' }, '', true, '"id" is not a keyword'],
  [customResource, '', true, '"#/spec/versions/0/schema/openAPIV3Schema"'],
  [{ name: 'search', parameters: { type: 'object' } }, '', true, '"#/parameters"'],
  [{ definitions }, '', true, '"#/definitions/string"'],
  [{ description: 'Anything' }, '', false, 'add a keyword'],
  [{ $ref: 'https://example.com/a' }, '', true, '"message"', reply],
]);

finds('misplaced-keyword', [
  [{ properties: { a: string, additionalProperties: false } }, '/properties/additionalProperties', true, 'move it up'],
  [{ patternProperties: { additionalProperties: false } }, '/patternProperties/additionalProperties', true, 'up'],
  [{ properties: { unevaluatedProperties: false } }, '/properties/unevaluatedProperties', true, 'up', D2020],
  [{ properties: { a: string, required: ['a'] } }, '/properties/required', true, 'move it up'],
]);

finds('misplaced-property', [
  [{ type: 'object', street: string }, '/street', true, 'move it into "properties"'],
  [{ properties: { address: { street: string } } }, '/properties/address/street', true, '"street"'],
]);

finds('contradiction', [
  [{ ...definitions.closed, required: ['a', 'b'] }, '/required', false, '"b" is required, but "additionalProperties"'],
  [{ properties: { a: false }, required: ['a'] }, '/required', false, '"properties" forbids'],
  [{ patternProperties: { '^x-': false }, required: ['x-a'] }, '/required', false, '"patternProperties" forbids'],
  [
    { definitions, allOf: [{ $ref: '#/definitions/closed' }, { required: ['b'] }] },
    '/allOf/1/required',
    false,
    'closed',
  ],
  [to('closed', { properties: { b: string } }), '/properties', false, '"b" is described', D2020],
  [
    { allOf: [{ properties: { a: {} } }], required: ['a', 'b'], unevaluatedProperties: false },
    '/required',
    false,
    '"b"',
    D2020,
  ],
  [{ ...definitions.closed, oneOf: [{ required: ['a'] }, { required: ['b'] }] }, '/oneOf/1/required', false, '"b"'],
  [{ ...definitions.closed, dependencies: { a: ['b'] } }, '/dependencies', false, '"b" is required'],
  [
    { ...definitions.closed, if: {}, then: { properties: { b: string } } },
    '/then/properties',
    false,
    '"b" is described',
  ],
  [{ ...definitions.closed, allOf: [{ properties: { b: string } }] }, '/allOf/0/properties', false, '"b" is described'],
  [
    {
      definitions: { b: { properties: { b: string } } },
      allOf: [{ $ref: '#/definitions/b' }],
      additionalProperties: false,
    },
    '/allOf/0/$ref',
    false,
    '"b" is described',
  ],
  [{ ...string, anyOf: [{ const: 'a' }, { type: 'null' }] }, '/anyOf/1/type', false, 'asks for null'],
  [{ ...string, oneOf: [{ const: 'a' }, { const: 1 }] }, '/oneOf/1/const', false, '1 in "const"'],
  [{ required: ['a', 'b'], maxProperties: 1 }, '/required', false, 'at least 2'],
  [{ minimum: 2, maximum: 1 }, '/minimum', false, 'at least 2, and "maximum" for at most 1'],
  [{ exclusiveMinimum: 1, maximum: 1 }, '/exclusiveMinimum', false, 'more than 1'],
  [{ minimum: 1, maximum: 1, exclusiveMaximum: true }, '/minimum', false, 'less than 1', D4],
  [{ minLength: 2, maxLength: 1 }, '/minLength', false, '"maxLength"'],
  [{ minItems: 2, maxItems: 1 }, '/minItems', false, '"maxItems"'],
  [{ minProperties: 2, maxProperties: 1 }, '/minProperties', false, '"maxProperties"'],
  [{ contains: string, minContains: 2, maxContains: 1 }, '/minContains', false, '"maxContains"', D2020],
  [{ items: [string], additionalItems: false, minItems: 2 }, '/minItems', false, '"additionalItems"'],
  [{ allOf: [{ minimum: 2, maximum: 1 }] }, '/allOf/0/minimum', false, '"maximum"'],
  [{ allOf: [{ minimum: 2 }, { maximum: 1 }] }, '/allOf/0/minimum', false, '"maximum" at #/allOf/1'],
  [{ type: 'string', enum: [1, 2] }, '/enum', false, '1 in "enum" can never pass'],
  [{ type: 'string', enum: ['a', null] }, '/enum', false, 'null in "enum"'],
  [{ type: 'integer', const: 1.5 }, '/const', false, '1.5'],
  [{ type: 'array', enum: ['a'] }, '/enum', false, 'under "items"'],
  [{ enum: [] }, '/enum', false, 'empty'],
  [{ enum: [1, {}], const: 2 }, '/const', false, 'no value in common'],
  [to('string', { type: 'number' }), '/type', false, 'for string', D2020],
]);

finds('dead-keyword', [
  [{ type: 'string', minimum: 1 }, '/minimum', true, 'use "minLength"'],
  [{ type: 'array', maxLength: 1 }, '/maxLength', true, 'use "maxItems"'],
  [{ type: 'integer', maxLength: 1 }, '/maxLength', true, 'use "maximum"'],
  [{ type: 'array', pattern: 'a' }, '/pattern', true, 'under "items"'],
  [{ type: 'array', format: 'uri' }, '/format', true, 'only to strings'],
  [{ type: 'array', required: ['a'] }, '/required', true, 'only to objects'],
  [{ type: 'object', items: string }, '/items', true, 'only to arrays'],
  [{ type: 'string', patternProperties: { a: string, b: string } }, '/patternProperties', true, 'objects'],
  [
    { type: 'string', even: true },
    '/even',
    true,
    'number',
    { keywords: [{ name: 'even', appliesTo: 'number', validate: () => true }] },
  ],
  [to('string', { minimum: 1 }), '/minimum', true, '"type" at #/definitions/string', { refSiblings: true }],
  [{ type: 'string', allOf: [{ minimum: 1 }] }, '/allOf/0/minimum', true, 'numbers'],
  [{ type: 'string', anyOf: [{ minimum: 1 }, { const: '' }] }, '/anyOf/0/minimum', true, 'numbers'],
  [{ then: string }, '/then', true, 'without "if"'],
  [{ else: false }, '/else', true, 'without "if"'],
  [{ if: string }, '/if', true, 'without "then" or "else"'],
  [{ additionalItems: false }, '/additionalItems', true, 'without "items"'],
  [{ items: string, additionalItems: false }, '/additionalItems', false, 'list of schemas'],
  [{ maxContains: 1 }, '/maxContains', true, 'without "contains"', D2020],
  [{ exclusiveMinimum: true }, '/exclusiveMinimum', true, 'without "minimum"', D4],
  [{ anyOf: [string], nullable: true }, '/nullable', false, 'without "type"', OAS30],
  [{ type: 'string', enum: ['a'], nullable: true }, '/nullable', false, '"enum" lacks null', OAS30],
]);

const takesData = defineKeyword({ name: 'const', validate: () => true });
const bare = defineDialect({ uri: 'urn:bare', name: 'bare', extends: draft7, without: ['minimum'] });

test.each([
  [true],
  [{}],
  [{ $schema: draft2020.uri }],
  [{ ...string, 'x-type': 1, 'x-requried': [], markdownDescription: '', enumDescriptions: [], _comment: '' }],
  [{ ...string, note: 'a', item: 'b', when: 'c', example: 'd', deprecated: true, name: 'e', $defs: {} }],
  [{ ...string, example: 'd', defs: {} }, { dialects: [draft2020] }],
  [{ properties: { requried: {}, nullable: {}, $data: string, type: string }, default: { min: 1 } }],
  [{ const: { requried: 1 }, examples: [{ prefixItems: [] }] }],
  [{ properties: { properties: {}, additionalProperties: { type: 'boolean' } } }],
  [{ type: ['string', 'null'], nullable: true }],
  [{ ...string, nullable: false }],
  [{ ...string, nullable: true, enum: ['a', null] }, OAS30],
  [
    { anyOf: [string], nullable: true },
    { ...OAS30, looseNullable: true },
  ],
  [to('string', { title: 'a', description: 'b', readOnly: false, minLength: 0, additionalProperties: true })],
  [to('colour', { type: 'string', default: 'red' })],
  [to('string', { minLength: 1 }), { refSiblings: true }],
  [to('string', { minLength: 1, default: 'a' }), D2020],
  [{ ...string, format: 'sku' }, { formats: { sku: true } }],
  [{ ...string, format: 'sku' }, { assertFormats: false }],
  [{ ...string, format: 'int64' }, OAS30],
  [{ ...string, const: { $data: '1/a' } }, { keywords: [takesData] }],
  [{ ...string, min: 1 }, { keywords: [{ name: 'min', validate: () => true }] }],
  [{ type: 'number', min: 1 }, { dialects: [bare] }],
  [{ type: ['string', 'number'], minimum: 1, minLength: 1 }],
  [{ type: 'integer', minimum: 1, maximum: 1, enum: [1] }],
  [{ type: 'number', allOf: [{ type: 'integer' }] }],
  [{ ...string, allOf: [{ enum: ['a', 1] }] }],
  [{ ...string, required: [], additionalProperties: true, minItems: 0, properties: {} }],
  [{ patternProperties: { '^b': {} }, required: ['b'], additionalProperties: false }],
  [{ anyOf: [{ properties: { b: {} } }], required: ['b'], unevaluatedProperties: false }, D2020],
  [{ allOf: [{ properties: { b: {} } }], required: ['b'], unevaluatedProperties: false }, D2020],
  [
    {
      definitions: { ab: { properties: { a: string, b: string } } },
      allOf: [{ $ref: '#/definitions/ab' }],
      ...definitions.closed,
    },
  ],
  [{ ...string, container: 'a', propertyName: 'b' }],
  [{ type: ['string', 'number'], oneOf: [string, { type: 'number' }, { const: 1 }] }],
  [{ if: { properties: { a: {} } }, unevaluatedProperties: false }, D2020],
  [{ definitions: { group: { a: string } }, items: { $ref: '#/definitions/group/a' } }],
  [{ allOf: [{ $ref: '#' }, { $ref: '#' }] }],
])('leaves alone %j %j', (schema, options = {}) => {
  expect(findingsOf(schema, options)).toEqual([]);
});

test('no value of any keyword makes it throw', () => {
  const names = [...new Set(dialects.flatMap(({ keywords }) => [...keywords.keys()])), '$data', '__proto__', 'min'];
  const { schema } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, false, 0, 2, '#', '(', 'string', 'array', ['a'], []),
      tie('schema'),
      fc.array(tie('schema'), { maxLength: 2 }),
    ),
    schema: fc.dictionary(fc.constantFrom(...names.filter((name) => !/id$/.test(name))), tie('value'), { maxKeys: 6 }),
  }));
  const property = fc.property(schema, fc.constantFrom(...dialects), (each, defaultDialect) => {
    for (const { message } of findingsOf(each, { defaultDialect })) expect(message).not.toContain('undefined');
  });
  fc.assert(property, { seed: 1, numRuns: caseCount(300) });
});

test('the official meta-schemas check all that they say', () => {
  for (const { uri } of dialects.filter(({ name }) => name.startsWith('draft'))) {
    expect(
      findingsOf(uri).filter(({ checksLess }) => checksLess),
      uri,
    ).toEqual([]);
  }
});

test.each([
  [5n, 5, 0],
  [new ExactNumber('9007199254740993'), new ExactNumber('9007199254740993'), 0],
  [5n, 6, 1],
])('an enum of %s beside a const of %s has %i findings', (listed, only, count) => {
  expect(findingsOf({ enum: [listed], const: only }, { exactNumbers: true })).toHaveLength(count);
});

const store = dataFolder('schemastore');
describe.skipIf(!store)('SchemaStore', () => {
  const findingsIn = (name) => findingsOf(JSON.parse(readFileSync(join(store, 'schemas', name), 'utf8')));

  test('real mistakes are found, and most schemas have none', () => {
    expect(findingsIn('drone.json')).toContainEqual(
      expect.objectContaining({ code: 'dead-keyword', path: ['minLength'] }),
    );
    const names = readdirSync(join(store, 'schemas')).filter((_, index) => index % 8 === 0);
    expect(names.filter((name) => findingsIn(name).length > 0).length).toBeLessThan(names.length / 3);
  });
});
