import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { asSchema } from 'ai';
import { compile, createEngine } from 'polyschema';
import { loadSchema } from 'polyschema/node';
import { expect, test } from 'vitest';
import { app } from './fixtures/hono-app';

const post = (body) =>
  app.request('/orders', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
  });

test('Hono hands valid data to the handler', async () => {
  const response = await post({ lines: [{ count: 2 }, { count: 3 }] });
  expect([response.status, await response.json()]).toEqual([200, { total: 5 }]);
});

test('Hono answers invalid data with the issues, each at its field', async () => {
  const response = await post({ lines: [{ count: 0 }, {}] });
  expect(response.status).toBe(400);
  expect((await response.json()).error).toEqual([
    { message: 'must be at least 1, but is 0', path: ['lines', 0, 'count'] },
    { message: 'must have the property "count"', path: ['lines', 1, 'count'] },
  ]);
});

const point = {
  $schema: 'https://json-schema.org/draft/2020-12/schema',
  type: 'object',
  properties: { at: { prefixItems: [{ $ref: 'urn:x:degrees' }] } },
  additionalProperties: false,
};
const schemas = { 'urn:x:degrees': { type: 'number' } };

test.each([
  ['compile', () => compile(point, { schemas })],
  ['createEngine', () => createEngine({ schemas }).compile(point)],
  ['loadSchema', () => loadSchema(point, { schemas })],
])('the Vercel AI SDK takes what %s gives', async (_, make) => {
  const schema = asSchema(await make());
  expect(await schema.jsonSchema).toEqual({
    $schema: 'http://json-schema.org/draft-07/schema#',
    type: 'object',
    properties: { at: { items: [{ $ref: '#/definitions/degrees' }] } },
    additionalProperties: false,
    definitions: { degrees: { type: 'number' } },
  });
  expect(await schema.validate({ at: [1] })).toEqual({ success: true, value: { at: [1] } });
  expect(await schema.validate({ at: ['1'] })).toMatchObject({ success: false });
});

test('the types fit those of Standard Schema, the AI SDK, Hono, Fastify and Ajv', { tags: 'slow' }, () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', join(import.meta.dirname, 'fixtures')]);
  expect([String(stdout), status]).toEqual(['', 0]);
});
