// Sources for what release 0.2.0 added. Each strews some keywords over random schemas, and some values over their documents.
// A job stays JSON, so that it can be shrunk and printed: a string such as "<bigint>1" says what it is to become.
import { casesOf } from '../properties/cases.mjs';
import { build, DISGUISED_KINDS, OPAQUE_KINDS, withKinds } from '../properties/objects.mjs';
import { entriesOf, isContainer, isObject } from '../properties/subschemas.mjs';
import { callsOf } from './calls.mjs';
import { BOTH } from './sources.mjs';

/** `entry(name)` imports an entry point of one build. */
export const loadLibrary = async (entry) => ({
  ...(await entry('index')),
  extra: await entry('keywords'),
  german: (await entry('de')).messages,
});

const HOLD_ONE = /^(?:not|if|then|else|items|contains|propertyNames|(?:additional|unevaluated)(?:Items|Properties))$/;
const HOLD_SEVERAL =
  /^(?:(?:all|any|one)Of|prefixItems|properties|patternProperties|dependentSchemas|\$defs|definitions)$/;

function subschemasIn(schema) {
  if (Array.isArray(schema)) return schema.flatMap(subschemasIn);
  if (!isObject(schema)) return [];
  const inner = Object.entries(schema).flatMap(([keyword, value]) =>
    HOLD_SEVERAL.test(keyword) ? Object.values(value) : HOLD_ONE.test(keyword) ? [value] : [],
  );
  return [schema, ...subschemasIn(inner)];
}

function mapScalars(value, change) {
  if (!isContainer(value)) return change(value);
  const entries = entriesOf(value).map(([key, part]) => [key, mapScalars(part, change)]);
  return Array.isArray(value) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
}

/** A new copy each time, which a call may change. */
function revive(value, { ExactNumber }) {
  const makers = { bigint: BigInt, number: Number, exact: (text) => new ExactNumber(text) };
  const revived = mapScalars(value, (scalar) => {
    const [, kind, text] = /^<(bigint|number|exact)>(.+)/.exec(scalar) ?? [];
    return kind ? makers[kind](text) : scalar;
  });
  return build(revived);
}

/** `{ keyword: value }` for each pair. */
const each = (keywords, values) => keywords.flatMap((keyword) => values.map((value) => ({ [keyword]: value })));

const BOUNDS = ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'];
const NUMBERS = [
  ...['1', '2', '9007199254740993', '9223372036854775807', '-9223372036854775808'].map((text) => `<bigint>${text}`),
  ...['1.0', '0.29999999999999999999', '9007199254740993', '1e400', '1e-400'].map((text) => `<exact>${text}`),
  2 ** 53,
];
const FORMATTED = {
  date: ['2024-02-29', '2023-02-29', '29.02.2024'],
  time: ['10:00:00Z', '10:00:00'],
  'date-time': ['2024-02-29T10:00:00+01:00', '2024-02-29 10:00'],
  duration: ['P1D', 'PT'],
  email: ['a@example.com', 'a@@example.com'],
  ipv4: ['192.0.2.1', '192.0.2.256'],
  uri: ['https://example.com/a', '/a b'],
  uuid: ['3f2c1a9e-7b64-4d0e-9c55-0a1b2c3d4e5f'],
  regex: ['('],
};
const CONTENT = [
  { contentEncoding: 'base64' },
  { contentMediaType: 'application/json', contentSchema: { required: ['a'] } },
  { contentEncoding: 'base64', contentMediaType: 'application/json', contentSchema: { type: 'array' } },
];
const ENCODED = ['{"a":1}', '{}', '[1,"2"]', '{', 'e30=', 'W10='];
const REFERENCES = ['/a', '1/a', '1/b', '0/a', '2/0', '0#'].map(($data) => ({ $data }));
// Without `typeof` and `instanceof`: 0.2.0 throws a TypeError for their errors in a schema that has write-only data.
const EXTRA = [
  ...each([...BOUNDS, 'const', 'enum', 'maxLength', 'minItems', 'pattern', 'required'], REFERENCES),
  ...each(['transform'], [['trim'], ['toUpperCase']]),
  { regexp: '/^A/i' },
  { uniqueItemProperties: ['a'] },
  { format: 'date', formatMinimum: '2024-03-01' },
];
// biome-ignore lint/suspicious/noTemplateCurlyInString: these are the placeholders of `errorMessage`.
const MESSAGES = ['is ${0}, beside ${/a}', { type: 'of another type', _: 'bad' }, { required: { a: 'no a' } }];

/** The keywords that the random schemas name, and three more. */
function customOptions({ defineKeyword }, async) {
  const answer = (verdict) => (async ? Promise.resolve(verdict) : verdict);
  const definitions = [
    { name: 'even', appliesTo: 'integer', async, validate: (_, number) => answer(number % 2 === 0) },
    { name: 'truthy', async, validate: (_, data) => answer(Boolean(data) || 'must be truthy') },
    { name: 'quoting', validate: (field, data) => ({ [field]: field === 'message' ? JSON.stringify(data) : data }) },
    { name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) },
    { name: 'nonEmpty', plan: () => ({ kind: 'bound', of: 'length', side: 'min', limit: 1 }) },
    { name: 'suffix', appliesTo: 'string', transform: (end, text) => (text.endsWith(end) ? text : text + end) },
    {
      name: 'sameAs',
      contextual: true,
      validate: (name, data, { parent, path }) => data === parent?.[name] || { code: 'differs', expected: [...path] },
    },
    { name: 'throwing', appliesTo: 'null', async, validate: () => answer(BigInt(0.5)) },
  ];
  const lower = (text) => answer(/^[a-z]*$/.test(text));
  const formats = { lower: async ? { async, validate: lower } : lower, digits: /^[0-9]+$/ };
  return { keywords: definitions.map((definition) => defineKeyword(definition)), formats };
}

const CHANGES = { defaults: true, coerce: true, removeAdditional: true };
const ERRORS = { validate: [undefined, { firstError: true }], output: ['basic'] };
const RESULTS = { is: [undefined], ...ERRORS, annotate: [undefined], normalize: [CHANGES] };
const ABOUT_SCHEMA = { warnings: [undefined], check: [undefined] };
const TARGETS = ['draft-2020-12', 'draft-2019-09', 'draft-07', 'draft-06', 'draft-04', 'openapi-3.0', 'unknown'];

const custom = {
  kinds: ['extensions', 'secrets'],
  options: { assertFormats: true },
  keywords: [...each(['suffix', 'sameAs'], ['a', 'b']), { even: true }, { truthy: true }, { throwing: true }],
};
const formats = {
  options: { assertFormats: true, assertContent: true },
  keywords: [...each(['format'], Object.keys(FORMATTED)), ...CONTENT, ...CONTENT],
  values: [...Object.values(FORMATTED).flat(), ...ENCODED],
};
const extra = {
  ownOptions: ({ extra }) => ({ vocabularies: Object.values(extra).filter((value) => isObject(value)) }),
  keywords: [...EXTRA, ...each(Array(8).fill('errorMessage'), MESSAGES)],
  values: [' a ', '2024-02-29', '(', ['a', 'b']],
};

const TABLE = {
  numbers: {
    options: { exactNumbers: true },
    keywords: [...each([...BOUNDS, 'const', 'default'], NUMBERS), ...each(['multipleOf'], NUMBERS.slice(0, 3))],
    values: [...NUMBERS, '9007199254740993'],
  },
  instances: {
    options: { values: 'javascript' },
    values: ['<number>Infinity', '<number>NaN', '<number>-0', 'a', 1],
    // Those getters count their calls, so they never give the same value twice.
    disguise: withKinds([...DISGUISED_KINDS, ...OPAQUE_KINDS].filter((kind) => kind !== 'inherited getters')),
    calls: { ...RESULTS, normalize: [CHANGES, { ...CHANGES, inPlace: true }, { stringifyDates: true }] },
  },
  custom: { ...custom, ownOptions: (library) => customOptions(library, false) },
  async: {
    ...custom,
    ownOptions: (library) => customOptions(library, true),
    calls: { is: [undefined], validateAsync: ERRORS.validate, normalizeAsync: [CHANGES] },
  },
  extra: { ...extra, calls: { ...RESULTS, ...ABOUT_SCHEMA } },
  formats,
  german: {
    kinds: ['general', 'modes'],
    options: formats.options,
    ownOptions: (library) => ({ ...extra.ownOptions(library), messages: library.german }),
    keywords: [...formats.keywords, ...EXTRA.filter((fragment) => !JSON.stringify(fragment).includes('$data'))],
    values: formats.values,
    calls: { ...ERRORS, assert: [undefined] },
  },
  only: {
    kinds: ['annotations', 'modes'],
    calls: { annotate: [{ only: ['readOnly'] }, { only: ['title', 'default', 'x-widget'], partial: true }] },
  },
  normalizing: {
    kinds: ['normalizing', 'modes'],
    keywords: [{ type: 'object' }, { type: 'array' }, { properties: { b: { properties: { a: { default: 1 } } } } }],
    values: ENCODED,
    calls: {
      normalize: [
        { inPlace: true },
        { parseJson: true },
        { createObjects: true },
        { ...CHANGES, inPlace: true, parseJson: true, createObjects: true, coerce: 'array' },
      ],
    },
  },
  schemas: {
    kinds: ['general', 'modes'],
    keywords: [{ requried: ['a'] }, { nullable: true }, { min: 1 }, { format: 'emial' }, { const: { $data: '/a' } }],
    calls: {
      ...ABOUT_SCHEMA,
      schemaOf: [undefined],
      jsonSchema: TARGETS.flatMap((target) => ['input', 'output'].map((side) => [side, target])),
    },
  },
  malformed: {
    count: 300,
    // Mostly one fault in a schema, since the first hides the others.
    density: 0.1,
    keywords: [
      ...each(
        [...BOUNDS, 'type', 'enum', 'required', 'multipleOf', 'minLength', 'pattern', 'format', 'uniqueItems'],
        [null, -1, '(', [1], {}],
      ),
      ...each(['properties', 'patternProperties', 'items', 'anyOf', 'not', '$id'], [null, 1, 'a', [], { '(': 1 }]),
      ...each(['$ref', '$dynamicRef', '$schema'], [1, '#', '#/none', '#none', 'other.json', '#/%']),
    ],
    calls: { ...ABOUT_SCHEMA, validate: [undefined] },
  },
};

function sourceOf(name, feature) {
  const { kinds = ['general'], count = 80, density = 0.35, keywords = [], values = [] } = feature;
  const { ownOptions, disguise = (document) => document } = feature;
  const calls = callsOf(feature.calls ?? RESULTS);
  return function* ({ seed, scale }) {
    // Or else all features would get the same schemas.
    const ownSeed = seed * 100 + Object.keys(TABLE).indexOf(name);
    for (const kind of kinds) {
      for (const { schema, documents, random } of casesOf(kind, Math.ceil((count * scale) / kinds.length), ownSeed)) {
        const atTimes = (choices, chance) =>
          random() < chance ? structuredClone(choices[Math.floor(random() * choices.length)]) : undefined;
        for (const part of subschemasIn(schema)) Object.assign(part, atTimes(keywords, density));
        const strewn = documents.map((document) => mapScalars(document, (scalar) => atTimes(values, 0.4) ?? scalar));
        yield {
          name: `${name}, ${kind}`,
          schema,
          options: { ...feature.options, ...(kind === 'modes' && { mode: random() < 0.7 ? 'write' : 'read' }) },
          documents: strewn.map((document) => disguise(document, random)),
          backEnds: BOTH,
          calls,
          ownOptions,
          revive,
        };
      }
    }
  };
}

export const FEATURES = Object.fromEntries(
  Object.entries(TABLE).map(([name, feature]) => [name, sourceOf(name, feature)]),
);
