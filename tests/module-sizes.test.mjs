// Emitted modules in a browser bundle, from the built package.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';
import { bundle } from '../bench/lib/bundles.mjs';
import { root } from '../scripts/workspace.mjs';

const { compile, generateModule } = createRequire(import.meta.url)(join(root, 'dist/index.cjs'));
mkdirSync(join(root, 'tests', '.snippets'), { recursive: true });
const folder = mkdtempSync(join(root, 'tests', '.snippets', 'modules-'));
afterAll(() => rmSync(folder, { recursive: true }));

const closed = (properties, required = Object.keys(properties)) => ({
  type: 'object',
  required,
  additionalProperties: false,
  properties,
});
const members = {
  name: { type: 'string', minLength: 1, maxLength: 80 },
  email: { type: 'string', format: 'email' },
  age: { type: 'integer', minimum: 0, maximum: 150 },
  plan: { enum: ['free', 'team', 'enterprise'] },
  tags: { type: 'array', items: { type: 'string', pattern: '^[a-z]+$' }, maxItems: 5 },
};
const oneOf = [
  closed({ kind: { const: 'card' }, number: { type: 'string', pattern: '^\\d{16}$' } }),
  closed({ kind: { const: 'transfer' }, iban: { type: 'string', minLength: 15 } }),
  closed({ kind: { const: 'cash' }, amount: { type: 'number', exclusiveMinimum: 0 } }),
];
const SCHEMAS = {
  'a form': closed(members, ['name', 'email', 'age']),
  'a form with a tagged oneOf': closed({ ...members, payment: { oneOf } }, ['name', 'email', 'age']),
};

let count = 0;
async function sizeOf(schema, options, exported) {
  const file = join(folder, `${count++}.mjs`);
  writeFileSync(file, generateModule(compile(schema), options).code);
  const { gzipped, warnings } = await bundle(`export { ${exported} } from ${JSON.stringify(file)};`);
  expect(warnings).toEqual([]);
  return gzipped;
}

const [alone, withEngine] = [true, false].map((standalone) => ({ errors: true, standalone }));
const all = (options) => ({ ...options, normalize: true });

test.each([
  ['a form', 'is', 1_000, all(withEngine)],
  ['a form', 'is', 1_000, all(alone)],
  ['a form', 'validate', 5_000, alone],
  ['a form with a tagged oneOf', 'validate', 10_000, alone],
  ['a form', 'validate', 5_200, all(alone)],
  ['a form', 'normalize', 19_000, all(alone)],
  ['a form', 'validate', 38_700, all(withEngine)],
])('of the module for %s, %s is at most %i bytes gzipped with %j', async (name, exported, most, options) => {
  expect(await sizeOf(SCHEMAS[name], options, exported)).toBeLessThanOrEqual(most);
});

test('a build script that was itself lowered to ES2015 writes modules that work', () => {
  const outfile = join(folder, 'lowered.cjs');
  const stdin = { contents: "export { compile, generateModule } from 'polyschema';", resolveDir: root };
  buildSync({ stdin, outfile, bundle: true, format: 'cjs', target: 'es2015', tsconfigRaw: '{}', logLevel: 'error' });
  const lowered = createRequire(import.meta.url)(outfile);
  const schema = { uniqueItems: true, items: { multipleOf: 0.01, default: 1 } };
  const options = { format: 'cjs', errors: true, normalize: true, standalone: true };
  expect(lowered.generateModule(lowered.compile(schema), options)).toEqual(generateModule(compile(schema), options));
});
