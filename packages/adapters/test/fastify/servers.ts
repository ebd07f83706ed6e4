import { polyschema } from '@polyschema/adapters/fastify';
import Fastify from 'fastify';
import { expect, onTestFinished } from 'vitest';

export const string = { type: 'string' };
export const integer = { type: 'integer' };
export const object = (properties, rest?) => ({ type: 'object', properties, ...rest });
export const closed = { additionalProperties: false };
export const echo = async ({ body, query, params, headers }) => ({ body, query, params, headers });

/** With `options` the server uses Polyschema, and without them Ajv. */
export function serve(options, settings?) {
  const app = Fastify(settings);
  if (options) app.register(polyschema, options);
  onTestFinished(() => app.close());
  return app;
}

export async function send(app, request?) {
  const response = await app.inject({ method: 'POST', url: '/', ...request });
  return { status: response.statusCode, ...response.json() };
}

/** The replies of our server and of a stock one, set up alike. */
export function both(setUp, request, settings?, options = {}) {
  return Promise.all(
    [options, undefined].map(async (given) => {
      const app = serve(given, settings);
      await setUp(app);
      return send(app, request);
    }),
  );
}

export async function expectSame(status, ...given) {
  const [ours, stock] = await both(...given);
  expect(ours).toEqual(stock);
  expect(ours.status).toBe(status);
}

export const route = (schema) => (app) => void app.post('/:id?', { schema: structuredClone(schema) }, echo);
export const body = (schema, value) => [{ body: object({ a: schema }) }, { payload: { a: value } }];
export const query = (schema, text) => [{ querystring: object({ a: schema }) }, { url: `/?${text}` }];
