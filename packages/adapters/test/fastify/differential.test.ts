// Random routes and requests, on a stock server and on ours. They keep clear of the differences in docs/frameworks.md:
// the values that the two coerce differently, branches that would change data, and checks that see another's changes.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { serve } from './servers';

const SEED = Number(process.env.FUZZ_SEED ?? 2026);
const ROUTES = Number(process.env.FUZZ_RUNS ?? 80);
const NAMES = ['a', 'b', 'c'];
const one = (...values) => fc.constantFrom(...values);
const some = (fields, required = {}) =>
  fc.record({ ...required, ...fields }, { requiredKeys: Object.keys(required), noNullPrototype: true });
const rarely = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 2 }, arbitrary);

const TEXTS = ['', 'a', 'abc', '2', '7', '-3', '1.5', '1e2', '007', 'true', 'false', 'null', '😀😀'];
const FORMATTED = [
  '2020-01-01 10:00:00Z',
  '2020-02-30',
  '2020-01-01',
  'a@b',
  'a@b.cc',
  'urn:uuid:00000000-0000-0000-0000-000000000000',
  'http://a.bc/ä',
  '10:00:00+01',
];
const NUMBERS = [0, 1, 2, 7, -3, 1.5, 2 ** 31];

const leaf = fc.oneof(
  some(
    {
      minLength: rarely(one(2)),
      maxLength: rarely(one(2)),
      pattern: rarely(one('^a', '\\d')),
      nullable: rarely(one(true)),
    },
    { type: one('string') },
  ),
  some({}, { type: one('string'), format: one('date-time', 'date', 'email', 'uuid', 'uri', 'url', 'time') }),
  some(
    {
      minimum: one(2),
      exclusiveMaximum: one(7),
      multipleOf: rarely(one(2, 0.5)),
      format: rarely(one('int32')),
      nullable: rarely(one(true)),
    },
    { type: one('integer', 'number') },
  ),
  one(
    { type: 'boolean' },
    { type: 'null' },
    { type: ['boolean', 'string'] },
    { type: ['array', 'number'] },
    { type: ['null', 'integer'] },
  ),
  one(
    { enum: ['a', 2] },
    { const: 7 },
    { type: 'integer', enum: [2, 7] },
    { type: 'string', minLength: 3, enum: ['abc'] },
    { type: ['string'], pattern: 'a', maxLength: 2 },
    { type: 'integer', minimum: 2, const: 7 },
    { not: { const: 'a' } },
    false,
    {},
  ),
  one(
    { type: 'integer', default: 2 },
    { type: 'string', default: 'a' },
    { type: 'array', default: [] },
    { $ref: 'limit#' },
    { $ref: 'limit#', maximum: 2 },
  ),
  one(
    ...['anyOf', 'oneOf'].flatMap((name) => [
      { [name]: [{ const: 'a' }, { enum: ['a', 2] }] },
      { [name]: [{ type: 'object', required: ['a'] }, { const: 2 }] },
    ]),
  ),
);

const tagged = (kind) => ({
  type: 'object',
  required: ['a'],
  properties: { a: { const: kind } },
  dependencies: { b: ['c'] },
});
const objectOf = (part) =>
  some(
    {
      required: fc.subarray(NAMES, { maxLength: 2 }),
      additionalProperties: fc.oneof(one(false, true), leaf),
      dependencies: rarely(one({ a: ['b', 'c'] })),
    },
    { type: one('object'), properties: fc.dictionary(one(...NAMES), part, { minKeys: 1, noNullPrototype: true }) },
  ).filter(({ dependencies, required, additionalProperties, properties }) => {
    const isListed = [...(required ?? []), ...(dependencies ? NAMES : [])].every((name) => name in properties);
    return additionalProperties !== false || isListed;
  });

const schemaAt = fc.memo((depth) =>
  depth <= 1
    ? leaf
    : fc.oneof(
        { arbitrary: leaf, weight: 3 },
        objectOf(schemaAt()),
        some(
          { minItems: rarely(one(2)), maxItems: rarely(one(1)) },
          { type: one('array'), items: schemaAt().filter(({ type }) => ![type].flat().includes('array')) },
        ),
        one(
          { oneOf: [tagged('a'), tagged('abc')] },
          { type: 'object', if: tagged('a'), then: { required: ['b'] } },
          { type: 'array', items: { type: 'string' }, uniqueItems: true },
          { type: 'array', items: [{ type: 'integer' }, { type: 'string' }], minItems: 2, additionalItems: false },
          { type: 'array', contains: { const: 2 } },
          { type: 'object', propertyNames: { enum: ['a', 'b'] }, maxProperties: 1 },
        ),
      ),
);

/** Values that mostly follow a schema, so that a request gets below its top. */
function valueFor(schema, isText) {
  const types = [schema.type ?? (schema.$ref ? 'integer' : [])].flat();
  // Ajv makes 0, '' or false of null, and a number of a boolean.
  const keepsNull = schema.nullable || types.length === 0 || types.includes('null') || types[0] === 'object';
  const keepsBoolean = !types.includes('integer') && !types.includes('number');
  const others = [...NUMBERS, ...(keepsNull ? [null] : []), ...(keepsBoolean ? [true, false] : [])];
  const scalar = one(...TEXTS, ...(schema.format ? [...FORMATTED, ...FORMATTED] : []), ...(isText ? [] : others));
  const plain = one(...TEXTS.slice(1, 6), ...(isText ? [] : [2, 7]));
  const stray = fc.oneof(
    fc.array(plain, { maxLength: 3 }),
    ...(isText ? [] : [fc.dictionary(one(...NAMES), one('a', 'abc', 2))]),
  );
  const mostly = (arbitrary) => fc.oneof({ arbitrary, weight: 12 }, plain, stray);
  if (schema.properties && !isText) return mostly(membersFor(schema, false));
  if (schema.items && !Array.isArray(schema.items)) {
    const item = valueFor(schema.items, isText);
    return mostly(fc.array(isText ? item.filter((each) => !Array.isArray(each)) : item, { maxLength: 3 }));
  }
  return types.length === 0 || types[0] === 'object' || types[0] === 'array' ? fc.oneof(plain, stray) : mostly(scalar);
}

function membersFor({ properties, additionalProperties = {} }, isText) {
  return some(
    Object.fromEntries(NAMES.map((name) => [name, valueFor(properties[name] ?? additionalProperties, isText)])),
  );
}

const json = (value) => ({ payload: JSON.stringify(value), headers: { 'content-type': 'application/json' } });
const PARTS = {
  body: [
    fc.oneof(
      { arbitrary: objectOf(schemaAt(3)), weight: 4 },
      schemaAt(2).filter((schema) => schema && !('default' in schema)),
    ),
    (schema) => valueFor(schema, false).map(json),
  ],
  querystring: [objectOf(schemaAt(2)), (schema) => membersFor(schema, true).map((query) => ({ query }))],
  headers: [
    objectOf(leaf.filter(({ $ref }) => !$ref)).filter(
      ({ additionalProperties }) => typeof additionalProperties !== 'object',
    ),
    (schema) =>
      membersFor(schema, true)
        .filter((all) => !Object.values(all).some(Array.isArray))
        .map((headers) => ({ headers })),
  ],
};

test.each(Object.keys(PARTS))('a random %s gets the same status and body from both servers', async (part) => {
  const [schemaArbitrary, requestsFor] = PARTS[part];
  const schemas = fc
    .sample(schemaArbitrary, { seed: SEED, numRuns: ROUTES, unbiased: true })
    .map((schema) => JSON.stringify(schema));
  // The logger only keeps Ajv's advice on types off the console.
  const servers = [serve({}), serve(undefined, { ajv: { customOptions: { logger: false } } })];
  for (const app of servers) {
    app.setErrorHandler(({ message, validation }, _, reply) =>
      reply.code(validation ? 400 : 500).send({ message, validation }),
    );
    app.addSchema({ $id: 'limit', type: 'integer', minimum: 1, default: 7 });
    for (const [index, text] of schemas.entries()) {
      const handler = async ({ body, query, headers }) => ({ body, query, headers });
      app.post(`/${index}`, { schema: { [part]: JSON.parse(text) } }, handler);
    }
  }
  const counts = { 200: 0, 400: 0 };
  const differing = [];
  for (const [index, text] of schemas.entries()) {
    for (const request of fc.sample(requestsFor(JSON.parse(text)), {
      seed: SEED + index,
      numRuns: 8,
      unbiased: true,
    })) {
      const replies = await Promise.all(
        servers.map((app) => app.inject({ method: 'POST', url: `/${index}`, ...request })),
      );
      const [ours, stock] = replies.map((reply) => ({ status: reply.statusCode, ...reply.json() }));
      counts[stock.status]++;
      if (!isDeepStrictEqual(ours, stock)) differing.push(`${JSON.stringify([ours, stock, request])} ${text}`);
    }
  }
  expect(differing.sort((a, b) => a.length - b.length).slice(0, 8)).toEqual([]);
  expect(Math.min(counts[200], counts[400])).toBeGreaterThan(ROUTES / 4);
});
