import { formatReasons } from '@polyschema/formats';
import fc from 'fast-check';
import * as polyschema from 'polyschema';
import { compile, createEngine, defineKeyword, englishPhrases, mergeOptions, pluginOptions } from 'polyschema';
import * as german from 'polyschema/de';
import { dataReferences, typeofKeyword, uniqueItemProperties } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { DRAFT2020, emitted, errorsOf, messagesOf, range } from '../../core/test/helpers';
import { FORMAT_REASONS } from '../src/de/format-reasons';

const { messages } = german;

test.each([
  [{ type: ['string', 'null'] }, 1, 'muss eine Zeichenkette oder null sein, ist aber eine Zahl'],
  [{ not: { type: 'number' } }, 1, 'darf keine Zahl sein'],
  [{ not: { required: ['a'] } }, { a: 1 }, 'darf die Eigenschaft "a" nicht haben'],
  [{ contains: { const: 'a' } }, [], 'muss mindestens 1 Element, das "a" ist, haben, hat aber 0'],
  [{ format: 'time' }, '10:00:00', 'muss im Format "time" sein, ist aber "10:00:00": die Zeitzone fehlt'],
  [
    { if: { properties: { a: { const: 1 } } }, then: { required: ['b'] } },
    { a: 1 },
    'muss die Eigenschaft "b" haben (wenn "a" 1 ist)',
  ],
  [
    { oneOf: [{ required: ['a'] }, { required: ['b'] }] },
    { a: 1, b: 1 },
    'muss zu genau einer Alternative passen, passt aber zu mehreren: 0 (weil "a" vorhanden ist) und 1 (weil "b" vorhanden ist)',
  ],
])('%j on %j', (schema, data, message) => expect(messagesOf(schema, data, { messages })).toEqual([message]));

test('it serves one call, an engine as a plug-in, and an emitted module', () => {
  const said = ({ errors }) => errors[0].message;
  const validator = compile({ minLength: 2 });
  const all = [
    validator.validate('', { messages }),
    compile({ minLength: 2 }, mergeOptions({ strict: true }, ...pluginOptions(german))).validate(''),
    emitted(compile({ minLength: 2 }, { messages }), { errors: true }, { polyschema })
      .create(german)
      .validate(''),
  ];
  expect(all.map(said)).toEqual(range(3, () => 'muss mindestens 2 Zeichen haben, hat aber 0'));
  expect(said(validator.validate(''))).toBe('must have at least 2 characters, but has 0');
});

test('every reason of a format has its words', () => {
  expect(Object.keys(FORMAT_REASONS).sort()).toEqual(Object.keys(formatReasons).sort());
});

/** What is quoted comes from the schema or the data. */
const wordsIn = (text) => text.replace(/"(?:[^"\\]|\\.)*"|\/\S*/g, ' ').match(/\p{L}{2,}/gu) ?? [];

const OF_BOTH_LANGUAGES = ['null', 'true', 'false', 'NaN', 'in', 'Map', 'ASCII', 'ECMAScript', 'MM', 'hh', 'mm'];
const NAMES_IN_SCHEMAS = ['looseNullable', 'xx'];

const CODES =
  `wrong-type wrong-value too-small too-large not-multiple too-short too-long pattern-mismatch invalid-format
  invalid-content too-few-items too-many-items duplicate-items too-few-matches too-many-matches unexpected-item
  too-few-properties too-many-properties missing-property unexpected-property invalid-name none-matched several-matched
  forbidden-match not-allowed read-only write-only custom unusable-reference duplicate-property`.split(/\s+/);

const LEAVES = [
  false,
  ...['string', 'integer', 'array', 'object', ['boolean', 'null']].map((type) => ({ type })),
  ...[['abcd', 1], range(20, String), [range(50, Number)]].map((values) => ({ enum: values })),
  ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf'].map((name) => ({ [name]: 2 })),
  ...['Length', 'Items', 'Properties'].flatMap((unit) => [{ [`min${unit}`]: 2 }, { [`max${unit}`]: 1 }]),
  ...['date-time', 'email', 'ipv4', 'uuid', 'duration'].map((format) => ({ format })),
  { pattern: '^b' },
  { contentEncoding: 'base64' },
  { uniqueItems: true },
  { required: ['a'] },
  { required: ['a', 'c'] },
  { dependentRequired: { a: ['c'] } },
  { properties: { a: false } },
  { properties: { abcd: true }, additionalProperties: false },
  { properties: { a: { readOnly: true }, b: { writeOnly: true } } },
  { prefixItems: [true], items: false },
  { xx: range(50, Number) },
  { typeof: 'function' },
  { uniqueItemProperties: ['a'] },
  { maxItems: { $data: '0' } },
];

const WRAPPERS = [
  (a) => ({ not: a }),
  (a) => ({ contains: a }),
  (a) => ({ contains: a, minContains: 2 }),
  (a) => ({ contains: a, minContains: 0, maxContains: 0 }),
  (a) => ({ contains: { properties: { a }, required: ['a'] } }),
  (a) => ({ propertyNames: a }),
  (a) => ({ dependentSchemas: { a } }),
  (a, b) => ({ properties: { a, b } }),
  (a, b) => ({ anyOf: [a, b] }),
  (a, b) => ({ oneOf: [a, b] }),
  (a, b) => ({ if: a, then: b }),
  (a, b) => ({ if: a, else: { items: b } }),
];

const VALUES = [
  ...[null, true, 1, 2, 2.5, '', 'abce', '2024-01-31T10:00:00', 'a@', undefined, Number.NaN, 1n],
  ...[[], [1, 1], [{ a: 1 }, { a: 1 }], range(50, String), {}, { a: 1, b: 'a' }, { abce: [] }],
  ...[new Date(0), /1/, new Map(), () => 1],
];

test('no English is left in any message', () => {
  const [english, said, codes, used] = range(4, () => new Set());
  const watched = Object.entries(messages.phrases).map(([name, phrase]) => [
    name,
    (...parts) => used.add(name) && phrase(...parts),
  ]);
  const spied = { ...messages, phrases: Object.fromEntries(watched) };
  const withCauses = (errors) => errors.flatMap((error) => [error, ...withCauses(error.causes ?? [])]);
  function note(errorsIn) {
    for (const { message } of withCauses(errorsIn(undefined))) for (const word of wordsIn(message)) english.add(word);
    for (const { message, code } of withCauses(errorsIn(spied))) {
      said.add(message);
      codes.add(code);
    }
  }

  const engine = createEngine({
    defaultDialect: DRAFT2020,
    assertFormats: true,
    assertContent: true,
    keywords: [defineKeyword({ name: 'xx', validate: () => false })],
    vocabularies: [dataReferences, typeofKeyword, uniqueItemProperties],
  });
  const wrapped = (inner) => fc.tuple(fc.constantFrom(...WRAPPERS), inner, inner).map(([wrap, a, b]) => wrap(a, b));
  const leaf = fc.constantFrom(...LEAVES);
  const compound = fc.sample(wrapped(fc.oneof(leaf, leaf, wrapped(leaf))), { seed: 14, numRuns: 300 });
  for (const [schemas, mode] of [[LEAVES, 'read'], [LEAVES, 'write'], [compound]]) {
    for (const { validate } of schemas.map((schema) => engine.compile(schema, { mode })))
      for (const value of VALUES) note((messages) => validate(value, { messages }).errors);
  }
  const nullable = { nullable: true, enum: [1] };
  note((messages) => errorsOf(nullable, null, { messages, defaultDialect: 'openapi30' }));
  const manyFaults = { anyOf: [5, 6].map((minLength) => ({ minLength, pattern: '^b', maxLength: 0, not: {} })) };
  note((messages) => errorsOf(manyFaults, 'a', { messages }));

  for (const word of Object.values(formatReasons).flatMap(wordsIn)) english.add(word);
  for (const word of [...OF_BOTH_LANGUAGES, ...NAMES_IN_SCHEMAS]) english.delete(word);
  const hasEnglish = (message) => wordsIn(message).some((word) => english.has(word));
  expect([...said, ...Object.values(FORMAT_REASONS)].filter(hasEnglish).slice(0, 5)).toEqual([]);
  expect([...codes].sort()).toEqual(CODES.sort());
  expect([...used].sort()).toEqual(Object.keys(englishPhrases).sort());
});
