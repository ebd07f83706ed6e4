import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { root } from '../scripts/workspace.mjs';
import { dataFolder } from './data.mjs';

// The built package, since emitted modules copy its helpers as the bundler left them.
const { compile, generateModule } = createRequire(import.meta.url)(join(root, 'dist/index.cjs'));
const suite = dataFolder('official-suite');
const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'));

const RUNNER = `
import { readFileSync } from 'node:fs';
const wrong = [];
for (const { file, description, tests } of JSON.parse(readFileSync('groups.json', 'utf8'))) {
  const { is } = await import('./' + file);
  for (const { data, valid } of tests) if (is(data) !== valid) wrong.push(description);
}
console.log(JSON.stringify(wrong));`;

describe.skipIf(!suite)('emitted modules, with no engine in reach and no eval', () => {
  const folder = mkdtempSync(join(tmpdir(), 'polyschema-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each([
    ['esm', 'mjs'],
    ['cjs', 'cjs'],
  ])('pass every required official case as %s', (format, extension) => {
    const retrieve = (uri) => readJson(suite, 'remotes', uri.replace('http://localhost:1234/', ''));
    const groups = readdirSync(join(suite, 'tests')).flatMap((draft) =>
      readdirSync(join(suite, 'tests', draft))
        .filter((name) => name.endsWith('.json'))
        .flatMap((name) => readJson(suite, 'tests', draft, name))
        .map(({ schema, description, tests }, index) => {
          const file = `${draft}-${index}.${extension}`;
          const validator = compile(schema, { defaultDialect: draft.replace(/-\d+$/, ''), retrieve });
          writeFileSync(join(folder, file), generateModule(validator, { format }).code);
          return { file, description: `${draft}: ${description}`, tests };
        }),
    );
    writeFileSync(join(folder, 'groups.json'), JSON.stringify(groups));
    writeFileSync(join(folder, 'run.mjs'), RUNNER);
    const output = execFileSync(process.execPath, ['--disallow-code-generation-from-strings', 'run.mjs'], {
      cwd: folder,
    });
    expect(JSON.parse(output)).toEqual([]);
    expect(groups.flatMap(({ tests }) => tests)).toHaveLength(4942);
  });
});
