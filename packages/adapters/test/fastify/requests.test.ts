import { defineKeyword } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { body, both, closed, echo, expectSame, integer, object, query, route, send, serve, string } from './servers';

const list = { type: 'array' };

const SAME = [
  [200, ...query(integer, 'a=12&b=x')],
  [400, ...query(integer, 'a=1.5')],
  [400, ...query(integer, 'a=')],
  [400, ...query(integer, 'a=1&a=2')],
  [400, ...query({ ...integer, minimum: 5 }, 'a=1')],
  [200, ...query({ type: 'boolean' }, 'a=false')],
  [200, ...query({ ...integer, default: 10 }, '')],
  [200, ...query({ type: 'array', items: integer }, 'a=1')],
  [200, ...query({ type: 'array', items: integer }, 'a=1&a=2')],
  [400, ...query({ type: 'array', items: integer }, 'a=1&a=x')],
  [200, ...query({ ...integer, nullable: true }, 'a=')],
  [200, { querystring: object({ a: string }, closed) }, { url: '/?a=1&b=2' }],
  [200, { params: object({ id: integer }) }, { url: '/7' }],
  [400, { params: object({ id: integer }) }, { url: '/seven' }],
  [200, { headers: object({ 'X-Count': integer, 'X-Unit': { default: 'px' } }) }, { headers: { 'x-count': '3' } }],
  [400, { headers: object({}, { required: ['X-Token'] }) }, {}],
  [200, { headers: object({ 'X-Token': string }, closed) }, { headers: { 'X-Token': 'a', 'X-Stray': 'b' } }],
  [400, { body: object({}) }, {}],
  [400, { body: object({}, { required: ['a'] }) }, { payload: {} }],
  [200, { body: integer }, { payload: '12', headers: { 'content-type': 'text/plain' } }],
  [200, { body: { type: 'boolean' } }, { payload: 'false', headers: { 'content-type': 'application/json' } }],
  [400, { body: { content: { 'application/json': { schema: object({ a: integer }) } } } }, { payload: { a: 'x' } }],
  [200, { body: object({}) }, { payload: { error: 'a', value: 'b' } }],
  [200, ...body(string, 1)],
  [200, ...body(integer, ['1'])],
  [200, ...body(object({ b: { default: [] } }, closed), { c: 1 })],
  [200, ...body({ ...string, nullable: true }, null)],
  [200, ...body({ ...integer, readOnly: true }, 1)],
  [400, ...body({ enum: ['x'] }, 'y')],
  [400, ...query({ enum: [1] }, 'a=1')],
  [400, ...body(list, { b: 1 })],
  [400, { body: list }, { payload: { a: 1 } }],
  [200, ...body(list, null)],
  [200, { body: object({}, { nullable: true }) }, {}],
  [200, { body: {} }, {}],
  [400, { body: object({ a: integer }, { required: ['b'] }) }, { payload: { a: 'x' } }],
  [400, ...body({ anyOf: [object({ b: integer }), { type: 'null' }] }, { b: 'x' })],
  [400, ...body({ anyOf: [string, integer] }, {})],
  [400, ...body({ type: 'array', items: integer }, ['x', 'y'])],
  [400, ...body({ type: 'number', format: 'int32' }, 2 ** 31)],
  ...Object.entries({
    'date-time': ['2020-01-01 10:00:00Z', '2020-01-01'],
    uuid: ['urn:uuid:00000000-0000-0000-0000-000000000000', 'urn:uuid:0'],
    email: ['a@example.com', 'a'],
    url: ['https://example.com/a?b', 'mailto:a@example.com'],
    'iso-time': ['12:00:00', '25:00:00'],
    'iso-date-time': ['2024-01-01 12:00:00+0100', '2024-01-01'],
    'json-pointer-uri-fragment': ['#/a%20b', '#/a~'],
  }).flatMap(([format, [good, bad]]) => [
    [200, ...body({ ...string, format }, good)],
    [400, ...body({ ...string, format }, bad)],
  ]),
];

test.each(SAME)('%i from both servers for %j and %j', async (status, schema, request) => {
  const [ours, stock] = await both(route(schema), request);
  expect(ours).toEqual(stock);
  expect(ours.status).toBe(status);
});

const DIFFERENT = [
  [400, ...body(integer, null)],
  [400, ...body(string, null)],
  [400, ...body(integer, true)],
  [400, ...query(integer, 'a=0x10')],
  [400, ...query(integer, 'a=9007199254740993')],
  [400, ...query({ ...list, items: list }, 'a=1')],
  [200, ...query({ type: 'boolean' }, 'a=1')],
];

test.each(DIFFERENT)('%i from ours alone for %j and %j', async (status, schema, request) => {
  const replies = await both(route(schema), request);
  expect(replies.map((reply) => reply.status)).toEqual(status === 400 ? [400, 200] : [200, 400]);
});

describe('as with Ajv', () => {
  test.each([
    [200, '/one', { a: '1' }],
    [400, '/one', { a: '0' }],
    [400, '/one', { a: 10 }],
    [200, '/two', { a: 1 }],
    [200, '/whole', { count: '2' }],
  ])('shared schemas stay in their context: %i for %s', (status, url, payload) => {
    const setUp = (app) => {
      app.addSchema({ $id: 'common', ...object({ count: { ...integer, minimum: 1 } }) });
      app.post('/whole', { schema: { body: app.getSchema('common') } }, echo);
      for (const [path, item] of [
        ['/one', { ...integer, allOf: [{ $ref: 'common#/properties/count' }] }],
        ['/two', string],
      ]) {
        app.register(async (child) => {
          child.addSchema({ $id: 'item', ...item });
          const a = { $ref: 'item#', not: { const: 10 } };
          child.register(async (inner) => inner.post(path, { schema: { body: object({ a }) } }, echo));
        });
      }
    };
    return expectSame(status, setUp, { url, payload });
  });

  test.each([
    [400, { coerceTypes: false }, { a: '1' }],
    [400, { removeAdditional: false }, { c: 1 }],
    [200, { useDefaults: false }, {}],
    [400, { allErrors: true }, { a: 'x', b: 'y' }],
  ])('%i with the server option %j', (status, customOptions, payload) => {
    const schema = { body: object({ a: integer, b: { ...integer, default: 1 } }, closed) };
    return expectSame(status, route(schema), { payload }, { ajv: { customOptions } });
  });

  test('handlers get the errors, and can validate by themselves', () => {
    const setUp = (app) =>
      app.post('/', { schema: { body: object({ a: integer }) }, attachValidation: true }, async (request) => {
        const { validation, validationContext } = request.validationError;
        const verdicts = [{ a: 1 }, { a: 'x' }].map((input) => Boolean(request.validateInput(input, 'body')));
        return { validation, validationContext, verdicts };
      });
    return expectSame(200, setUp, { payload: { a: 'x' } });
  });

  test("responses go through Fastify's serialiser", () => {
    const setUp = (app) =>
      app.post('/', { schema: { response: { 200: object({ a: string }) } } }, async () => ({ a: 1, b: 2 }));
    return expectSame(200, setUp, {});
  });
});

test("a child's shared schema is unknown to its parent, which then does not start", async () => {
  const app = serve({});
  app.register(async (child) => child.addSchema({ $id: 'item', ...string }));
  route({ body: { $ref: 'item#' } })(app);
  await expect(app.ready()).rejects.toThrow(/POST: \/:id\?.*can't resolve reference item#/);
});

test('it takes keywords and later drafts, on a real socket', async () => {
  const app = serve({
    keywords: [defineKeyword({ name: 'even', validate: (_, data) => data % 2 === 0 || 'must be even' })],
  });
  route({ body: { $schema: 'https://json-schema.org/draft/2020-12/schema', prefixItems: [{ even: true }] } })(app);
  const address = await app.listen({ host: '127.0.0.1', port: 0 });
  const response = await fetch(address, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: '[1]',
  });
  expect([response.status, (await response.json()).message]).toEqual([400, 'body/0 must be even']);
});

test('validateInput leaves its input as it is, and gives the value if that differs', async () => {
  const app = serve({});
  app.post('/', async (request) => {
    const inputs = [{ a: 1 }, { a: '1' }, { a: 'x' }];
    return { outcomes: inputs.map((input) => request.validateInput(input, object({ a: integer }))), inputs };
  });
  const { outcomes, inputs } = await send(app);
  expect([outcomes, inputs[1]]).toEqual([[true, { value: { a: 1 } }, false], { a: '1' }]);
});

test.each([
  [{ coerce: false }, { a: '1' }, { status: 400 }],
  [{ coerce: true }, { a: ['1'] }, { status: 400 }],
  [{ coerce: (value) => value.length }, { a: 'abc' }, { body: { a: 3, b: 1 } }],
  [{ defaults: false }, {}, { body: expect.not.objectContaining({ b: 1 }) }],
  [{ removeAdditional: false }, { c: 1 }, { status: 400 }],
  [{ firstError: false }, { a: 'x', b: 'y' }, { message: 'body/a must be integer, body/b must be integer' }],
  [{ inPlace: false }, { a: '1', c: 1 }, { body: { a: 1, b: 1 } }],
  [{ messages: { 'wrong-type': 'is wrong' } }, { a: 'x' }, { message: 'body/a is wrong' }],
  [
    { formats: { int32: { type: 'number', validate: () => false } } },
    { a: 1 },
    { message: 'body/a must match format "int32"' },
  ],
])('the option %j', async (options, payload, expected) => {
  const app = serve(options);
  route({ body: object({ a: { ...integer, format: 'int32' }, b: { ...integer, default: 1 } }, closed) })(app);
  expect(await send(app, { payload })).toMatchObject(expected);
});

test('a body that is nested too deeply is a 400', async () => {
  const app = serve({});
  route({ body: { items: { $ref: '#' } } })(app);
  const payload = '['.repeat(5000) + ']'.repeat(5000);
  const reply = await send(app, { payload, headers: { 'content-type': 'application/json' } });
  expect(reply).toMatchObject({ status: 400, message: expect.stringContaining('nested more than 1000') });
});

describe('one schema in both directions', () => {
  const user = object(
    { id: { ...integer, readOnly: true }, password: { ...string, writeOnly: true }, since: string },
    { $id: 'user', required: ['id', 'password'] },
  );

  function post(options, payload, handler) {
    const app = serve({ mode: 'write', responses: true, ...options });
    const response = { 200: { $ref: 'user#' }, 400: object({ code: string, message: string }) };
    app.addSchema(user).post('/', { schema: { body: { $ref: 'user#' }, response } }, handler);
    return send(app, { payload });
  }

  test('a response loses what is write-only or unlisted', async () => {
    const reply = await post({}, { password: 'p' }, async ({ body }) => ({
      ...body,
      id: 1,
      since: new Date(0),
      hash: 'h',
    }));
    expect(reply).toEqual({ status: 200, id: 1, since: '1970-01-01T00:00:00.000Z' });
  });

  test('a read-only member of a request is rejected, or stripped', async () => {
    const payload = { id: 5, password: 'p' };
    const handler = async ({ body }) => ({ id: 1, ...body });
    const message = 'body/id is read-only and must not be sent';
    expect(await post({}, payload, handler)).toEqual({ status: 400, code: 'FST_ERR_VALIDATION', message });
    expect(await post({ strip: true }, payload, handler)).toEqual({ status: 200, id: 1 });
  });

  test('a response that does not fit is a 500 that quotes nothing', async () => {
    const reply = await post({}, { password: 'p' }, async () => ({ id: 'secret' }));
    expect(reply).toMatchObject({ status: 500, message: 'The response does not fit its schema' });
  });

  test('strip without a mode stops the server from starting', async () => {
    await expect(post({ mode: undefined, strip: true }, {}, echo)).rejects.toThrow(/"strip" needs/);
  });
});
