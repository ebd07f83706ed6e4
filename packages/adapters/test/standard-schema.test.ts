import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { join } from 'node:path';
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

test('the types fit those of Standard Schema, Hono, Fastify and Ajv', () => {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const { status, stdout } = spawnSync(process.execPath, [tsc, '-p', join(import.meta.dirname, 'fixtures')]);
  expect([String(stdout), status]).toEqual(['', 0]);
});
