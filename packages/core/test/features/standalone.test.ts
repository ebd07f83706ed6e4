import { readFileSync } from 'node:fs';
import * as polyschema from 'polyschema';
import { compile, defineKeyword, defineVocabulary, generateModule } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { compileFiles } from '../../../../bench/lib/tsc.mjs';
import { DRAFT2020, emitted, nest, range } from '../helpers';

const standalone = (validator, options?) => emitted(validator, { errors: true, standalone: true, ...options });
const codeOf = (validator, options?) => generateModule(validator, { errors: true, standalone: true, ...options }).code;

/** Gives the messages, after checking that a standalone module has the live validator's results. */
function sameMessages(schema, data, options?) {
  const live = compile(schema, options);
  const { validate } = standalone(live);
  for (const own of [undefined, { firstError: true }]) expect(validate(data, own)).toEqual(live.validate(data, own));
  return validate(data).errors.map(({ message }) => message);
}

const branch = (kind, name, more = { type: 'object' }) => ({
  ...more,
  required: ['kind', name],
  properties: { kind: { const: kind }, [name]: { type: 'string' } },
  additionalProperties: false,
});
const payment = { oneOf: [branch('card', 'number'), branch('transfer', 'iban')] };

describe('the errors of a standalone module', () => {
  test.each([
    [{ enum: ['small', 'large'] }, 'larg', 'must be "small" or "large", but is "larg" (did you mean "large"?)'],
    [{ enum: ['a'], type: 'string' }, 1, 'must be a string, but is a number'],
    [{ format: 'email' }, 'ann', 'must be in the format "email", but is "ann": the "@" is missing'],
    [payment, { kind: 'card', number: '1', other: 1 }, 'is not an allowed property'],
    [payment, { kind: 'card', number: 1 }, 'must be a string, but is a number'],
    [payment, { kind: 'card', number: '1', iban: '2' }, 'is not an allowed property (when "kind" is "card")'],
    [
      { oneOf: [branch('card', 'number', { title: 'Card' }), branch('cash', 'amount', { title: 'Cash' })] },
      5,
      'must match exactly one alternative, but matches several: 0 ("Card") and 1 ("Cash")',
    ],
    [
      { if: { properties: { kind: { const: 'parcel' } } }, then: { required: ['weight'] } },
      { kind: 'parcel' },
      'must have the property "weight" (when "kind" is "parcel")',
    ],
    [
      { properties: { pin: { writeOnly: true, pattern: '^\\d+$' } } },
      { pin: 'hunter2' },
      'must match the pattern "^\\\\d+$"',
    ],
  ])('of %j for %j', (schema, data, message) => expect(sameMessages(schema, data)).toEqual([message]));

  test('are cut, and run out of suggestions, where the live ones do', () => {
    const data = range(70, () => 'larg');
    const messages = sameMessages({ items: { enum: ['large'] } }, data, { limits: { maxErrors: 60 } });
    expect([messages.length, messages.filter((message) => message.includes('mean')).length]).toEqual([60, 50]);
  });

  test('keep their order in data that is deeper than the call stack allows for', () => {
    const schema = { properties: { next: { $ref: '#' } }, required: ['id'] };
    expect(
      sameMessages(
        schema,
        nest(900, (next) => ({ next }), {}),
      ),
    ).toHaveLength(901);
  });

  test('can be changed without changing the next ones', () => {
    const { validate } = standalone(compile({ enum: ['b', 'a'] }));
    validate('c').errors[0].expected.sort();
    expect(validate('c').errors[0].expected).toEqual(['b', 'a']);
  });

  test.each([payment, { ...payment, not: { required: ['x'] } }])('take nothing from a polluted prototype', (schema) => {
    const live = compile(schema);
    const data = { kind: 'card', iban: 1 };
    const expected = compile(schema).validate(data);
    const names = 'code passes planFor applies measure details location tags firstError messages when schema'.split(
      ' ',
    );
    const { validate } = standalone(live);
    for (const name of names) Reflect.set(Object.prototype, name, 'polluted');
    try {
      for (const result of [validate(data), live.validate(data)])
        expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
    } finally {
      for (const name of names) Reflect.deleteProperty(Object.prototype, name);
    }
  });

  test('go to the onError of a call, or else to that of create', () => {
    const module = standalone(compile({ type: 'string' }));
    const [ofCall, ofCreate] = [[], []];
    const { validate } = module.create({ onError: ({ code }) => ofCreate.push(code) });
    validate(1);
    validate(1, { onError: ({ code }) => ofCall.push(code) });
    expect([ofCall, ofCreate]).toEqual([['wrong-type'], ['wrong-type']]);
  });

  test('take no messages for one call, whatever the data is', () => {
    expect(() => standalone(compile({})).validate(1, { messages: {} })).toThrow('takes no messages');
  });
});

describe('a language', () => {
  const schema = { properties: { size: { enum: ['large'] }, mail: { format: 'email' }, age: { type: 'integer' } } };
  const data = { size: 'larg', mail: 'ann', age: new Map() };

  test('is written in from the answers of its phrases', () => {
    const phrases = {
      must: (verb, object) => `doit ${verb === 'be' ? 'être' : 'avoir'} ${object}`,
      but: (message, _, actual) => `${message}, pas ${actual}`,
      typeName: (name) => ({ integer: 'un entier' })[name] ?? `un ${name}`,
      didYouMean: (message, suggestion) => `${message} (${suggestion} ?)`,
      formatAdvice: (message, { reason }) => (reason?.code === 'missing-at-sign' ? `${message} : sans @` : message),
    };
    expect(sameMessages(schema, data, { messages: { phrases } })).toEqual([
      'doit être "large", pas "larg" ("large" ?)',
      'doit être in the format "email", pas "ann" : sans @',
      'doit être un entier, pas un Map',
    ]);
  });

  test.each([
    ['escapes', (text) => text.replaceAll('<', '&lt;')],
    ['cuts', (text) => text.slice(0, 200)],
    ['joins the lines of', (text) => text.replaceAll('\n', ' ')],
  ])('is not written in where a phrase %s the value', (_, change) => {
    const phrases = { but: (message, _verb, actual) => `${message}: ${change(actual)}` };
    expect(standalone(compile(schema, { messages: { phrases } })).validate).toBeUndefined();
  });

  test('keeps the words that a phrase has for a format or a pattern of the schema', () => {
    const phrases = {
      format: (name) => (name === '"email"' ? 'an address' : name),
      pattern: (source) => (source === '"^[0-9]+$"' ? 'digits only' : source),
    };
    const codes = { prefixItems: [{ format: 'email' }, { format: 'uuid' }, { pattern: '^[0-9]+$' }, { pattern: 'b' }] };
    const options = { messages: { phrases }, defaultDialect: DRAFT2020, assertFormats: true };
    expect(sameMessages(codes, ['a', 'a', 'a', 'a'], options)).toEqual(
      ['be an address', 'be "uuid"', 'match digits only', 'match "b"'].map((words) => expect.stringContaining(words)),
    );
  });

  test.each([
    ['a member', { properties: (names) => names.map((name) => (name === '"zip"' ? 'a postcode' : name)).join() }],
    ['a value', { didYouMean: (message, value) => `${message} ${value === '"large"' ? 'L' : value}?` }],
  ])('has to be handed in where a phrase has its own word for %s of the schema', (_, phrases) => {
    const options = { messages: { phrases } };
    const live = compile({ ...schema, anyOf: [{ required: ['zip'] }, { required: ['city'] }] }, options);
    const module = standalone(live);
    expect(module.validate).toBeUndefined();
    expect(module.create(options).validate(data)).toEqual(live.validate(data));
  });

  test('has to be handed in where a phrase changes the texts that it gets', () => {
    const options = { messages: { phrases: { didYouMean: (message, name) => `${message} ${name.toUpperCase()}` } } };
    const live = compile(schema, options);
    const module = standalone(live);
    expect(module.validate).toBeUndefined();
    expect(generateModule(live, { errors: true, standalone: true }).notes).toEqual([
      expect.stringContaining('Only create() gives validate'),
    ]);
    expect(() => module.create()).toThrow('needs the phrase "didYouMean"');
    expect(module.create(options).validate(data)).toEqual(live.validate(data));
  });
});

describe("the user's functions", () => {
  const rule = (limit) => defineKeyword({ name: 'small', validate: (_, number) => number < limit });
  const inVocabulary = (limit) => defineVocabulary({ uri: `urn:below-${limit}`, keywords: [rule(limit)] });

  test.each([
    ['two keywords', [{ keywords: [rule(1), rule(10)] }]],
    ['two sets', [{ keywords: [rule(1)] }, { keywords: [rule(10)] }]],
    ['two vocabularies', [{ vocabularies: [inVocabulary(1), inVocabulary(10)] }]],
    ['a keyword and a later vocabulary', [{ keywords: [rule(10)] }, { vocabularies: [inVocabulary(1)] }]],
  ])('of one name in %s: a module takes the one that the engine takes', (_, sets) => {
    const live = compile({ small: true }, polyschema.mergeOptions(...sets));
    expect([
      live.is(5),
      emitted(live)
        .create(...sets)
        .is(5),
    ]).toEqual([true, true]);
  });

  test('of one name in two dialects: a module takes that of its own', () => {
    const dialects = [10, 1].map((limit) =>
      polyschema.defineDialect({ uri: `urn:below-${limit}`, extends: polyschema.draft7, keywords: [rule(limit)] }),
    );
    const live = compile({ $schema: 'urn:below-10', small: true }, { dialects });
    expect(emitted(live).create({ dialects }).is(5)).toBe(true);
  });

  test.each([true, false])('get the context of a call, with standalone: %s', (isStandalone) => {
    const options = { keywords: [defineKeyword({ name: 'mine', validate: (_, id, { context }) => context !== id })] };
    const module = emitted(
      compile({ mine: true }, options),
      { errors: true, standalone: isStandalone },
      { polyschema },
    );
    expect(module.create(options).validate(7, { context: 7 }).valid).toBe(false);
  });

  test.each([true, false])('give their advice on a format, with standalone: %s', (isStandalone) => {
    const options = { formats: { mine: { validate: () => false, advise: () => ({ example: 'a' }) } } };
    const module = emitted(
      compile({ format: 'mine' }, options),
      { errors: true, standalone: isStandalone },
      { polyschema },
    );
    expect(module.create(options).validate('b').errors[0].message).toContain('(an example is a)');
  });

  test('that are asynchronous need the engine, and a note says so', async () => {
    const options = { keywords: [defineKeyword({ name: 'known', async: true, validate: async (_, id) => id === 1 })] };
    const live = compile({ known: true }, options);
    const { notes } = generateModule(live, { standalone: true });
    expect(notes[0]).toContain('asynchronous');
    const { validateAsync } = emitted(live, { standalone: true }, { polyschema }).create(options);
    expect(await validateAsync(2)).toEqual(await live.validateAsync(2));
  });
});

test('a module names only the features that its schema needs', () => {
  const featuresOf = (schema, options?) =>
    codeOf(compile(schema, options), { standalone: false }).match(/(?<=engine\.module)\w+/g);
  expect(new Set(featuresOf({ format: 'email' }))).toEqual(new Set(['Errors']));
  expect(new Set(featuresOf({ $schema: DRAFT2020, unevaluatedItems: false }, { mode: 'read' }))).toEqual(
    new Set(['Errors', 'Modes', 'Unevaluated']),
  );
});

test("a schema's words are not taken for the module's own names", () => {
  const names = ['sets', 'f1', 'c1', 'run', 'findExtension', 'engine', 'plan1'];
  const schema = { properties: Object.fromEntries(names.map((name) => [name, { const: name }])) };
  expect(sameMessages(schema, { sets: 'f1' })).toEqual(['must be "sets", but is "f1"']);
});

test.each([
  [
    'members',
    (size) => ({ properties: Object.fromEntries(range(size, (index) => [`name${index}`, { minimum: index }])) }),
  ],
  ['branches', (size) => ({ oneOf: range(size, (index) => branch(`kind${index}`, `name${index}`)) })],
  ['levels', (size) => nest(size / 2, (inner) => ({ properties: { inner }, required: ['inner'] }), {})],
  [
    'definitions that each use the next twice',
    (size) => {
      const next = (index) => ({ $ref: `#/definitions/${index + 1}` });
      const definitions = range(size, (index) => [index, { properties: { left: next(index), right: next(index) } }]);
      return { ...next(-1), definitions: { ...Object.fromEntries(definitions), [size]: { type: 'string' } } };
    },
  ],
])('a standalone module grows linearly with its %s', (_, schemaOf) => {
  const [small, middle, large] = [100, 200, 400].map(
    (size) => codeOf(compile(schemaOf(size)), { normalize: true }).length,
  );
  expect((large - middle) / (middle - small)).toBeLessThan(2.2);
});

test.each([true, false])('the declarations give the type of the data, with standalone: %s', (isStandalone) => {
  const schema = {
    title: 'User',
    type: 'object',
    required: ['name'],
    properties: { name: { type: 'string' }, age: { type: 'integer', default: 0 } },
  };
  const { types } = generateModule(compile(schema), { errors: true, normalize: true, standalone: isStandalone });
  // What the engine's types have in common with those of a standalone module.
  const engine = generateModule(compile(true), { normalize: true, standalone: true }).types;
  const program = `import { is, normalize, type User, validate } from './user';
    declare const data: unknown;
    if (is(data)) { const user: User = data; const name: string = data.name; }
    if (is<{ mine: 1 }>(data)) data.mine;
    const message: string | undefined = validate(data, { firstError: true }).errors[0]?.message;
    const filled = normalize(data), asked = normalize(data, { coerce: true, defaults: true }), coerced = normalize(data, { coerce: true });
    if (filled.valid && asked.valid) { const age: number = filled.value.age + asked.value.age; }
    // @ts-expect-error No defaults were asked for.
    if (coerced.valid) { const age: number = coerced.value.age; }`;
  const files = {
    '/user.d.ts': types.replace('"polyschema"', '"./engine"'),
    '/engine.d.ts': engine,
    '/program.ts': program,
  };
  expect(Object.values(compileFiles(files)).flat()).toEqual([]);
});

test("a standalone module declares each of the engine's options of normalize", () => {
  const optionsIn = (text) => /interface NormalizeOptions \{.*?^\}/ms.exec(text)[0].match(/^ {2}\w+(?=\?)/gm);
  const source = readFileSync(new URL('../../src/features/normalizing/options.ts', import.meta.url), 'utf8');
  expect(optionsIn(generateModule(compile({}), { normalize: true, standalone: true }).types)).toEqual(
    optionsIn(source),
  );
});

test('a default that is an exact number is written as JSON', () => {
  const schema = { properties: { a: { default: new polyschema.ExactNumber('0.12345678901234567890123') } } };
  const { normalize } = standalone(compile(schema, { exactNumbers: true }), { normalize: true });
  expect(JSON.stringify(normalize({}).value)).toContain('0.12345678901234567890123');
});
