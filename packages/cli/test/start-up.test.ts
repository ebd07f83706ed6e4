import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { root } from '../../../scripts/workspace.mjs';
import { inFolder } from './run';

it('the built command loads few files and no library for one JSON file', () => {
  inFolder({
    'a.json': {},
    'register.mjs': "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);",
    'hooks.mjs': `import { appendFileSync } from 'node:fs';
      export const load = (url, context, next) => (appendFileSync('loaded', url + '\\n'), next(url, context));`,
  });
  const args = ['--import', './register.mjs', join(root, 'dist/bin.js'), 'validate', '-s', 'a.json', 'a.json'];
  expect(spawnSync(process.execPath, args).status).toBe(0);
  const files = readFileSync('loaded', 'utf8').match(/^file:.*/gm);
  expect(files.filter((url) => !/\/dist\/(?:bin|chunks\/[\w-]+)\.js$/.test(url))).toEqual([]);
  expect(files.length).toBeLessThan(20);
});
