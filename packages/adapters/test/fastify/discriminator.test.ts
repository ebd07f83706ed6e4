import { expect, test } from 'vitest';
import { echo, integer, object, send, serve } from './servers';

const discriminator = { propertyName: 'kind' };
const Cat = { $id: 'Cat', allOf: [{ $ref: 'Pet#' }, object({ lives: integer, purrs: { default: true } })] };
const Dog = { $id: 'Dog', allOf: [{ $ref: 'Pet#' }, object({ bark: integer })] };

function serverFor(schema, options = {}) {
  const app = serve({ discriminator: 'select', ...options });
  for (const shared of [{ $id: 'Pet', type: 'object', discriminator }, Cat, Dog]) app.addSchema(shared);
  app.post('/', { schema }, schema.response ? async ({ body }) => body : echo);
  return app;
}

test.each([
  ['a parent', { $ref: 'Pet#' }],
  ['a choice', { oneOf: [{ $ref: 'Cat#' }, { $ref: 'Dog#' }], discriminator }],
])('the tag selects in %s', async (_, body) => {
  const app = serverFor({ body });
  const reply = (payload) => send(app, { payload });
  expect((await reply({ kind: 'Cat', lives: '9' })).body).toEqual({ kind: 'Cat', lives: 9, purrs: true });
  expect(await reply({ kind: 'Cat', lives: 'x' })).toMatchObject({
    status: 400,
    message: 'body/lives must be integer',
  });
  expect(await reply({ kind: 'Bird' })).toMatchObject({ status: 400, message: expect.stringContaining('body/kind') });
});

test('a response keeps the members of the selected schema', async () => {
  const app = serverFor({ response: { 200: { $ref: 'Pet#' } } }, { responses: true });
  const payload = { kind: 'Dog', bark: 1, lives: 9 };
  expect(await send(app, { payload })).toEqual({ status: 200, kind: 'Dog', bark: 1 });
});

test('a bad value stops the server', async () => {
  await expect(serverFor({ body: object({}) }, { discriminator: true }).ready()).rejects.toThrow(/"hint" or "select"/);
});
