import { expect, test } from 'vitest';
import { integer, object, serve, string } from './servers';

function answer(options, schema, reply) {
  const app = serve(options);
  app.get('/', { schema: { response: { 200: structuredClone(schema) } } }, async () => reply);
  return app.inject('/');
}

class User {
  #name = 'Ada';
  hash = 'h';
  get name() {
    return this.#name;
  }
}

const date = new Date('2020-01-02T23:30:00Z');
const cyclic = { name: 'Ada' };
cyclic.self = cyclic;
const named = object({ name: string });
const member = (schema, value) => [object({ a: schema }), { a: value }];

test.each([
  ['a small bigint', ...member(integer, 12n)],
  ['a large bigint', ...member({ type: 'array', items: { ...integer, minimum: 0 } }, [2n ** 70n])],
  ['a bigint as text', ...member(string, 2n ** 70n)],
  ...['date', 'time', 'date-time'].map((format) => [`a ${format}`, ...member({ ...string, format }, date)]),
  ['a date as a number', ...member(integer, date)],
  [
    'a date behind a reference',
    { ...object({ a: { $ref: '#/definitions/day' } }), definitions: { day: { ...string, format: 'date' } } },
    { a: date },
  ],
  ['dates under any name', { type: 'object', additionalProperties: { ...string, format: 'date' } }, { a: date }],
  ['a getter', named, new User()],
  ['a getter in a list', { type: 'array', items: { allOf: [named] } }, [new User()]],
  ['a required getter', { ...named, required: ['name'] }, new User()],
  ['toJSON', ...member(named, { toJSON: () => new User() })],
  ['a cycle in an unlisted member', named, cyclic],
  ['a cycle that the schema ends', object({ self: object({ self: named }) }), cyclic],
  [
    'an unlisted getter that throws',
    named,
    {
      name: 'Ada',
      get other() {
        throw new Error('internal');
      },
    },
  ],
])("%s is written as by Fastify's serialiser", async (_, schema, reply) => {
  const [ours, stock] = await Promise.all(
    [{ responses: true }, undefined].map((options) => answer(options, schema, reply)),
  );
  expect([ours.statusCode, ours.body]).toEqual([200, stock.body]);
});

test('a cycle in a write-only member goes with it, and the reply itself is not changed', async () => {
  const response = await answer(
    { responses: true },
    object({ name: string, self: { writeOnly: true }, n: { default: 1 } }),
    cyclic,
  );
  expect(response.json()).toEqual({ name: 'Ada', n: 1 });
  expect(Object.keys(cyclic)).toEqual(['name', 'self']);
});

test.each([
  ['a cycle', object({ self: { $ref: '#' } }), cyclic],
  ['a cycle that no schema describes', object({ self: {} }), cyclic],
  [
    'a getter that throws',
    named,
    {
      get name() {
        throw new Error('internal');
      },
    },
  ],
  ['a bigint past its bound', ...member({ ...integer, maximum: 2 ** 60 }, 2n ** 60n + 100n)],
])('%s is a 500 that tells the client nothing', async (_, schema, reply) => {
  const response = await answer({ responses: true }, schema, reply);
  expect(response.json()).toEqual({
    statusCode: 500,
    error: 'Internal Server Error',
    message: 'The response does not fit its schema',
  });
});

test('a secret goes though its trigger does too, and a cycle inside it does no harm', async () => {
  const secret = { writeOnly: true };
  const schema = {
    ...object({ name: string, password: secret, salt: string, self: { ...secret, $ref: '#' } }),
    dependencies: { password: { properties: { salt: secret } } },
  };
  const user = { name: 'Ada', password: 'p', salt: 's' };
  user.self = user;
  expect((await answer({ responses: true }, schema, user)).json()).toEqual({ name: 'Ada' });
});

test('a request loses its absent values', async () => {
  const app = serve({ absent: [''] });
  app.get('/', { schema: { querystring: object({ page: { ...integer, default: 1 } }) } }, async ({ query }) => query);
  expect((await app.inject('/?page=')).json()).toEqual({ page: 1 });
});
