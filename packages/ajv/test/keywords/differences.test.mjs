// Where Ajv is at fault and this class is not. docs/ajv-class.md lists these.
import { Ajv, Ajv2020 } from '@polyschema/ajv';
import { expect, test } from 'vitest';
import { real } from '../both.mjs';

const options = { strict: false, formats: { later: async () => false } };

test.each([
  ['contains after a longer tuple', 'Ajv', { items: [{ type: 'null' }], contains: { const: 1 } }, [], false],
  ['contains after another array', 'Ajv', { items: { contains: { const: 1 } } }, [[1], []], false],
  ['a name that every object inherits', 'Ajv', { required: ['toString'] }, {}, false],
  ['the same under properties', 'Ajv', { properties: { constructor: { type: 'string' } } }, {}, true],
  ['__proto__', 'Ajv', JSON.parse('{"properties":{"__proto__":false}}'), JSON.parse('{"__proto__":1}'), false],
  [
    'a condition that holds, without then',
    'Ajv2020',
    {
      if: { properties: { a: { const: 1 } } },
      else: { properties: { b: true }, required: ['b'] },
      unevaluatedProperties: false,
    },
    { a: 1 },
    true,
  ],
  ['objects without a prototype', 'Ajv', { const: {} }, Object.create(null), true],
  [
    'a dynamic anchor under $defs',
    'Ajv2020',
    { items: { $dynamicRef: '#a' }, $defs: { a: { $dynamicAnchor: 'a', type: 'null' } } },
    [1],
    false,
  ],
])('%s', (_, name, schema, data, isValid) => {
  expect(new { Ajv, Ajv2020 }[name](options).validate(schema, data)).toBe(isValid);
  expect(new real[name](options).validate(schema, data)).toBe(!isValid);
});

test('a promise from a function that is not declared async passes nothing', () => {
  const ajv = new Ajv({ ...options, keywords: [{ keyword: 'later', validate: async () => false }] });
  expect(() => ajv.validate({ format: 'later' }, 'a')).toThrow('format "later" returned a promise');
  expect(() => ajv.validate({ later: true }, 'a')).toThrow('keyword "later" returned a promise');
});

test('keywords after propertyNames apply to an empty object', () => {
  const keywords = [{ keyword: 'never', type: 'object', validate: () => false }];
  expect(new Ajv({ ...options, keywords }).validate({ propertyNames: false, never: true }, {})).toBe(false);
});

test('a default under __proto__ changes no prototype', () => {
  const data = {};
  new Ajv({ strict: false, useDefaults: true }).validate(
    JSON.parse('{"properties":{"__proto__":{"default":{"a":1}}}}'),
    data,
  );
  expect([data.a, Object.keys(data)]).toEqual([undefined, ['__proto__']]);
});
