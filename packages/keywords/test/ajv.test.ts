// Random schemas and data, given to Ajv with its plug-ins and to both back ends.
import Ajv from 'ajv';
import addErrors from 'ajv-errors';
import addFormats from 'ajv-formats';
import addKeywords from 'ajv-keywords';
import fc from 'fast-check';
import * as keywords from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { inBoth } from '../../core/test/helpers';

const ajv = new Ajv({ $data: true, allErrors: true, strict: false, validateSchema: false, code: { optimize: false } });
for (const add of [addErrors, addFormats, addKeywords]) add(ajv);
const vocabularies = Object.values(keywords).filter((each) => typeof each === 'object');

const { array, constantFrom: oneOf, record, tuple } = fc;
const some = (members) => record(members, { requiredKeys: [], noNullPrototype: true });
const scalar = oneOf(0, 1, 2, 3, 1.5, '', 'a', 'b', 'ab', '😀', true, false, null);
const json = fc.oneof(scalar, array(scalar, { maxLength: 3 }), some({ a: scalar, b: scalar }));
const count = fc.nat(3);

/** Both must give the same result in every case, and the cases must not all have the same one. */
function compare(cases, ofAjv = (validate, data) => validate(data), ofOurs = (validator, data) => validator.is(data)) {
  const results = new Set();
  const agree = ([schema, data]) => {
    const expected = ofAjv(ajv.compile(schema), data);
    results.add(JSON.stringify(expected));
    for (const validator of inBoth(schema, { vocabularies })) expect(ofOurs(validator, data)).toEqual(expected);
  };
  fc.assert(fc.property(cases, agree), { seed: 15, numRuns: 150 });
  expect(results.size).toBeGreaterThan(1);
}

test('$data', () => {
  const limits = [
    [
      [
        'minimum',
        'maximum',
        'exclusiveMinimum',
        'exclusiveMaximum',
        'multipleOf',
        'const',
        'enum',
        'uniqueItems',
        'pattern',
      ],
      json,
    ],
    [
      ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'],
      fc.oneof(count, oneOf('1', null)),
    ],
    [['required'], fc.oneof(array(oneOf('a', 'b')), scalar)],
    [['format'], oneOf('date', 'regex', 'json-pointer', 1)],
  ];
  const demand = fc.oneof(
    ...limits.map(([names, limit]) => ({ weight: names.length, arbitrary: tuple(oneOf(...names), limit) })),
  );
  const pointer = oneOf('2/limit', '/limit', '1/0', '/nothing');
  compare(
    tuple(demand, pointer, array(json, { minLength: 2, maxLength: 6 })).map(([[name, limit], $data, values]) => [
      { properties: { list: { items: { [name]: { $data } } } } },
      { limit, list: [limit, ...values] },
    ]),
    (validate, data) => (validate(data) ? [] : [...new Set(validate.errors.map((error) => error.instancePath))]),
    ({ validate }, data) => [...new Set(validate(data).errors.map((error) => error.instanceLocation))],
  );
});

test('formatMinimum and its siblings', () => {
  const date = oneOf('2023-12-31', '2024-01-01', '2024-01-02', '2024-02-29');
  const time = tuple(oneOf('00:30:00', '01:30:00', '01:30:00.5', '23:30:00'), oneOf('Z', '+01:00', '-01:30')).map(
    (parts) => parts.join(''),
  );
  const both = tuple(date, time).map((parts) => parts.join('T'));
  const texts = Object.entries({ date, time, 'iso-time': time, 'date-time': both, 'iso-date-time': both });
  const name = oneOf(...keywords.formatLimits.keywords.keys());
  const cases = fc.oneof(...texts.map(([format, text]) => tuple(oneOf(format), name, text, text, fc.boolean())));
  compare(
    cases.map(([format, keyword, limit, value, isReference]) => [
      { properties: { value: { format, [keyword]: isReference ? { $data: '1/limit' } : limit } } },
      { limit, value },
    ]),
  );
});

test('typeof, instanceof, regexp and uniqueItemProperties', () => {
  const value = fc.oneof(
    json,
    oneOf(undefined, Number.NaN, new Date(0), /a/, Buffer.from('a'), Math.abs, Symbol.iterator),
  );
  const oneOrMore = (...names) => fc.oneof(oneOf(...names), array(oneOf(...names), { maxLength: 3 }));
  const schemaOf = (members) => record(members, { noNullPrototype: true });
  const regexp = tuple(oneOf('^A', 'b$', '^.$'), oneOf('', 'i', 'u', 'im'), fc.boolean()).map(
    ([pattern, flags, isText]) => (isText ? `/${pattern}/${flags}` : { pattern, flags }),
  );
  compare(
    tuple(schemaOf({ typeof: oneOrMore('undefined', 'string', 'number', 'object', 'function', 'symbol') }), value),
  );
  compare(tuple(schemaOf({ instanceof: oneOrMore('Object', 'Array', 'Function', 'Date', 'RegExp', 'Buffer') }), value));
  compare(tuple(schemaOf({ regexp }), scalar));
  const items = array(fc.oneof(scalar, some({ a: json, b: scalar })), { maxLength: 5 });
  compare(tuple(schemaOf({ uniqueItemProperties: fc.subarray(['a', 'b']) }), items));
});

test('transform', () => {
  const names = array(
    oneOf('trim', 'trimStart', 'trimEnd', 'trimLeft', 'trimRight', 'toLowerCase', 'toUpperCase', 'toEnumCase'),
    { maxLength: 3 },
  );
  compare(
    tuple(names, array(oneOf(' ph', 'PH\n', 'pH', ' ß ', 'ss', 1), { maxLength: 3 })).map(([transform, data]) => [
      { items: { transform, enum: ['pH', 'SS', 1] } },
      data,
    ]),
    (validate, data) => {
      const value = [...data];
      return { valid: validate(value), value };
    },
    ({ normalize }, data) => {
      const { valid, value } = normalize(data);
      return { valid, value };
    },
  );
});

test('errorMessage', () => {
  const says = (name) => oneOf(`!${name}`, `!${name} \${/a}`);
  const byName = (prefix) => some({ a: says(`${prefix} a`), b: says(`${prefix} b`) });
  const member = (name) =>
    some({
      type: oneOf('string', 'number'),
      minLength: count,
      maximum: count,
      errorMessage: fc.oneof(
        says(name),
        some({ type: says(`${name} type`), maximum: oneOf(`!\${0#} \${0}`), _: says(`${name} _`) }),
      ),
    });
  const schema = some({
    required: fc.subarray(['a', 'b']),
    dependencies: oneOf({ a: ['b', 'c'] }, { b: ['a'] }),
    minProperties: count,
    additionalProperties: oneOf(false),
    errorMessage: fc.oneof(
      says('all'),
      some({
        required: fc.oneof(says('required'), byName('required')),
        dependencies: fc.oneof(says('dependencies'), byName('dependencies')),
        properties: byName('property'),
        additionalProperties: says('additional'),
        _: says('_'),
      }),
    ),
  });
  // Both are declared, since Ajv places an unexpected property at its object, where a message by property misses it.
  const properties = record({ a: member('a'), b: member('b') }, { noNullPrototype: true });
  const own = (errors) =>
    errors
      .map(({ message }) => message)
      .filter((message) => message.startsWith('!'))
      .sort();
  compare(
    tuple(
      tuple(schema, properties).map(([rest, properties]) => ({ ...rest, properties })),
      some({ a: scalar, b: scalar, c: scalar }),
    ),
    (validate, data) => (validate(data) ? [] : own(validate.errors)),
    ({ validate }, data) => own(validate(data).errors),
  );
});
