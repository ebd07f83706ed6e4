// Random schemas and data through this class and through Ajv itself. FUZZ_RUNS and FUZZ_SEED change the cases.
import { inspect, isDeepStrictEqual } from 'node:util';
import { Ajv, Ajv2019, Ajv2020 } from '@polyschema/ajv';
import Real from 'ajv';
import Real2019 from 'ajv/dist/2019.js';
import Real2020 from 'ajv/dist/2020.js';
import addErrors from 'ajv-errors';
import addFormats from 'ajv-formats';
import addKeywords from 'ajv-keywords';
import { expect, test } from 'vitest';
import { dataOf, randomOf, schemaOf, withJavaScriptValues } from './random.mjs';

const RUNS = Number(process.env.FUZZ_RUNS ?? 25);
const SEED = Number(process.env.FUZZ_SEED ?? 2026);
const CLASSES = { draft7: [Ajv, Real], draft2019: [Ajv2019, Real2019], draft2020: [Ajv2020, Real2020] };

const copy = (value) =>
  typeof value !== 'object' || !value
    ? value
    : Array.isArray(value)
      ? value.map(copy)
      : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copy(part)]));

const instances = new Map();

/** Ajv takes long to load plug-ins, so an instance serves all cases with its options. */
function instanceOf(Class, { name, options, prepare }) {
  const key = JSON.stringify([name, Object.values(CLASSES).flat().indexOf(Class), options]);
  if (!instances.has(key)) {
    const logged = [];
    const log = (text) => logged.push(text);
    const ajv = addFormats(
      new Class({ strict: false, validateSchema: false, logger: { log, warn: log, error: log }, ...options }),
    );
    prepare?.(ajv, options.plugin);
    instances.set(key, { ajv, logged });
  }
  return instances.get(key);
}

/** What a caller sees: of a schema that is refused its message, and else for each value the verdict, errors and data. */
async function outcomesOf(Class, setting, schema, values) {
  const { ajv, logged } = instanceOf(Class, setting);
  logged.length = 0;
  let validate;
  try {
    validate = ajv.compile(copy(schema));
  } catch ({ message }) {
    return [{ refused: message.replace(/data\d+/, 'dataN') }];
  }
  const outcomes = [];
  for (const value of values) {
    const data = copy(value);
    try {
      outcomes.push({ result: await validate(data), errors: validate.errors, data });
    } catch (error) {
      outcomes.push({ thrown: error.errors ?? error.name, data: error.errors && data });
    }
  }
  return [...outcomes, { logged: [...new Set(logged.map((text) => text.replace(/data\d+/, 'dataN')))] }];
}

/** Each schema that is one member or item short of this one. */
function* smaller(value) {
  if (typeof value !== 'object' || value === null) return;
  for (const key of Object.keys(value)) {
    const changed = (part) => Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: part });
    if (!Array.isArray(value)) yield Object.fromEntries(Object.entries(value).filter(([name]) => name !== key));
    else if (value.length > 1) yield value.toSpliced(Number(key), 1);
    for (const part of smaller(value[key])) yield changed(part);
  }
}

async function differenceOf(setting, schema, values) {
  const [ours, theirs] = await Promise.all(
    CLASSES[setting.draft].map((Class) => outcomesOf(Class, setting, schema, values)),
  );
  // Defaults can make data endless, and some code that Ajv writes for `unevaluated*` fails by itself.
  const at = theirs.findIndex(
    (outcome, index) => typeof outcome.thrown !== 'string' && !isDeepStrictEqual(ours[index], outcome),
  );
  return { theirs, difference: at < 0 ? undefined : { schema, value: values[at], ours: ours[at], theirs: theirs[at] } };
}

async function shrunk(setting, found) {
  for (const schema of smaller(found.schema)) {
    const { difference } = await differenceOf(setting, schema, [found.value]);
    if (difference && !difference.theirs.refused === !found.theirs.refused) return shrunk(setting, difference);
  }
  return found;
}

const CHANGES = (random) => ({
  coerceTypes: random.pick([false, true, 'array']),
  useDefaults: random.pick([false, true, 'empty']),
  removeAdditional: random.pick([false, true, 'all', 'failing']),
});

function addOwnKeywords(ajv) {
  function short(limit, data, _parent, { instancePath, parentDataProperty }) {
    short.errors = [{ keyword: 'short', message: `${instancePath} ${parentDataProperty}`, params: { limit } }];
    return data.length <= limit;
  }
  function double(data, { parentData, parentDataProperty }) {
    if (parentData) parentData[parentDataProperty] = data * 2;
    return data !== 3;
  }
  ajv.addVocabulary([
    { keyword: 'short', type: ['string', 'array'], schemaType: 'number', $data: true, validate: short },
    { keyword: 'double', type: 'number', modifying: true, schema: false, before: 'minimum', validate: double },
    {
      keyword: 'odd',
      type: 'integer',
      errors: false,
      error: { message: 'is even' },
      compile: () => (data) => data % 2 !== 0,
    },
    { keyword: 'either', macro: (anyOf) => ({ anyOf }) },
    { keyword: 'truthy', post: true, validate: (_, data) => Boolean(data) },
    { keyword: 'later', async: true, validate: async (refused, data) => typeof data !== refused },
  ]);
  ajv.addFormat('slow', { async: true, validate: async (text) => text.length > 1 });
}

const ownKeywords = ({ below, or, times, same, depth }) => ({
  short: () => ({ short: or(below(3)) }),
  double: () => ({ double: true }),
  odd: () => ({ odd: true }),
  truthy: () => ({ truthy: true }),
  ...(depth > 0 && { either: () => ({ either: times(1, 2, same) }) }),
});

const KINDS = {
  'verdicts and errors': {},
  'JavaScript values': {
    scalars: withJavaScriptValues,
    options: (random) => ({ strictNumbers: true, ownProperties: random.chance(0.2) }),
  },
  'changes in place': { options: CHANGES },
  'strict mode': {
    options: (random) => ({ strict: random.pick(['log', 'log', undefined]), useDefaults: random.chance(0.3) }),
  },
  'rare options': {
    options: (random) => ({
      inlineRefs: random.pick([false, 2]),
      messages: random.chance(0.5),
      unicode: random.chance(0.5) && undefined,
      multipleOfPrecision: 6,
      ignoreKeywordsWithRef: random.chance(0.5) || undefined,
    }),
  },
  $data: { options: () => ({ $data: true }), $data: true },
  'keywords of the user': {
    options: (random) => ({ ...CHANGES(random), $data: true }),
    prepare: addOwnKeywords,
    more: ownKeywords,
  },
  $async: {
    root: { $async: true },
    options: (random) => ({ coerceTypes: random.chance(0.5) }),
    prepare: addOwnKeywords,
    more: (tools) => ({
      ...ownKeywords(tools),
      later: () => ({ later: tools.pick(['string', 'object']) }),
      slow: () => ({ format: 'slow' }),
    }),
  },
  discriminator: {
    drafts: ['draft7', 'draft2020'],
    options: (random) => ({ discriminator: true, coerceTypes: random.chance(0.3) }),
    more: ({ same, depth }) =>
      depth > 0
        ? {
            tagged: () => ({
              discriminator: { propertyName: 'a' },
              required: ['a'],
              oneOf: [{ const: 'a' }, { enum: ['b', '1', 'true'] }].map((a) => ({ ...same(), properties: { a } })),
            }),
          }
        : {},
  },
  'ajv-keywords and ajv-formats': {
    drafts: ['draft7'],
    options: () => ({ $data: true, verbose: false }),
    prepare: addKeywords,
    more: ({ pick, some, names, or, same, depth }) => ({
      typeof: () => ({ typeof: pick(['string', ['number', 'object']]) }),
      regexp: () => ({ regexp: pick(['/a/i', { pattern: '^.{2}$' }]) }),
      transform: () => ({ transform: some(['trim', 'toLowerCase', 'toUpperCase'], 1, 2) }),
      toEnumCase: () => ({ transform: ['trim', 'toEnumCase'], enum: ['a', 'B'] }),
      deepRequired: () => ({ deepRequired: some(['/a', '/a/b', '/b/0'], 1, 2) }),
      patternRequired: () => ({ patternRequired: some(['^a', 'b', 'c'], 1, 2) }),
      range: () => ({ range: [1, 2] }),
      prohibited: () => ({ prohibited: some(names, 1, 2) }),
      uniqueItemProperties: () => ({ uniqueItemProperties: ['a'] }),
      limit: () => ({
        format: 'date',
        [pick(['formatMinimum', 'formatExclusiveMaximum'])]: or(pick(['2020-01-02', '2021-01-01'])),
      }),
      ...(depth > 0 && {
        select: () => ({
          select: { $data: '0/a' },
          selectCases: { a: same(), 1: same() },
          ...pick([{}, { selectDefault: same() }]),
        }),
      }),
    }),
  },
  'ajv-errors': {
    options: (random) => ({
      allErrors: true,
      plugin: { keepErrors: random.chance(0.3) },
    }),
    prepare: addErrors,
    more: ({ pick, depth }) => ({
      // Below `items` and the like, ajv-errors misses the errors of parts.
      ...(depth !== 1 && { text: () => ({ errorMessage: pick(['wrong', `bad: \${0} in \${/a}`]) }) }),
      keywords: () => ({
        type: 'string',
        enum: ['a'],
        errorMessage: { enum: 'listed', type: 'typed', ...(depth !== 1 && { _: 'other' }) },
      }),
      required: () => ({ required: ['a', 'b', 'c'], errorMessage: { required: { b: 'no b', a: 'no a' } } }),
      ...(depth === 2 && {
        parts: () => ({ errorMessage: { properties: { a: 'part a', 'a/~ b': 'odd' }, items: ['first'] } }),
      }),
    }),
  },
};

test.each(Object.keys(KINDS))('agrees with Ajv on %s', async (name) => {
  const kind = KINDS[name];
  const counts = { valid: 0, invalid: 0 };
  const differences = [];
  for (let run = 0; run < RUNS && differences.length < 3; run++) {
    const random = randomOf(SEED * 100_003 + run * 7919);
    const draft = random.pick(kind.drafts ?? Object.keys(CLASSES));
    const options = { allErrors: random.chance(0.5), verbose: random.chance(0.2), ...kind.options?.(random) };
    const setting = { name, draft, options, prepare: kind.prepare };
    const schema = { ...schemaOf(random, draft, kind), ...kind.root };
    // So many that subschemas get validators of their own.
    const values = random.times(40, 40, () => dataOf(random, 2, kind.scalars));
    const { theirs, difference } = await differenceOf(setting, schema, values);
    for (const { errors, thrown, refused } of theirs) if (!refused) counts[errors || thrown ? 'invalid' : 'valid']++;
    if (difference)
      differences.push(
        inspect(
          { draft, options, ...(await shrunk(setting, difference)) },
          { depth: 12, breakLength: 200, compact: 12 },
        ),
      );
  }
  if (differences.length > 0) expect.fail(differences.join('\n\n'));
  expect(Math.min(counts.valid, counts.invalid)).toBeGreaterThan(RUNS * 2);
});
