import { polyschema } from '@polyschema/adapters/fastify';
import Fastify from 'fastify';
import { defineKeyword } from 'polyschema';
import { describe, expect, onTestFinished, test } from 'vitest';

const string = { type: 'string' };
const integer = { type: 'integer' };
const object = (properties, rest?) => ({ type: 'object', properties, ...rest });
const closed = { additionalProperties: false };
const echo = async ({ body, query, params, headers }) => ({ body, query, params, headers });

/** With `options` the server uses Polyschema, and without them Ajv. */
function serve(options, settings?) {
  const app = Fastify(settings);
  if (options) app.register(polyschema, options);
  onTestFinished(() => app.close());
  return app;
}

async function send(app, request?) {
  const response = await app.inject({ method: 'POST', url: '/', ...request });
  return { status: response.statusCode, ...response.json() };
}

/** The replies of our server and of a stock one, set up alike. */
function both(setUp, request, settings?) {
  return Promise.all(
    [{}, undefined].map((options) => {
      const app = serve(options, settings);
      setUp(app);
      return send(app, request);
    }),
  );
}

const route = (schema) => (app) => app.post('/:id?', { schema: structuredClone(schema) }, echo);
const body = (schema, value) => [{ body: object({ a: schema }) }, { payload: { a: value } }];
const query = (schema, text) => [{ querystring: object({ a: schema }) }, { url: `/?${text}` }];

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
  [400, ...body({ anyOf: [string, integer] }, {})],
  [400, ...body({ type: 'array', items: integer }, ['x', 'y'])],
  [400, ...body({ type: 'number', format: 'int32' }, 2 ** 31)],
  ...Object.entries({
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
  [200, ...query({ type: 'boolean' }, 'a=1')],
];

test.each(DIFFERENT)('%i from ours alone for %j and %j', async (status, schema, request) => {
  const replies = await both(route(schema), request);
  expect(replies.map((reply) => reply.status)).toEqual(status === 400 ? [400, 200] : [200, 400]);
});

describe('as with Ajv', () => {
  async function expectSame(status, ...given) {
    const [ours, stock] = await both(...given);
    expect(ours).toEqual(stock);
    expect(ours.status).toBe(status);
  }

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
  await expect(app.ready()).rejects.toThrow(/POST: \/:id\?.*Cannot resolve "item#"/);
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
