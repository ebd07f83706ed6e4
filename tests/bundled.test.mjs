// Bundles a user's program with the built package, and runs it where there is no node_modules.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { inFolder, serve } from '../packages/node/test/helpers';
import { root } from '../scripts/workspace.mjs';

const FILES = {
  'a.jsonc': '{"n": 1, /* one */}',
  'a.json5': '{n: 1}',
  'a.yaml.gz': gzipSync('n: 1'),
  'a.toml': 'n = 1',
  'a.md': '---\nn: 1\n---',
};

const PROGRAM = `import { loadSchema, readDocuments } from 'polyschema/node';
  loadSchema(process.argv[2], { cache: 'cache' }).then(async ({ is }) => {
    for (const file of process.argv.slice(3)) console.log(is((await readDocuments(file))[0].value));
  });`;

test.each([
  ['esm', 'program.mjs'],
  ['cjs', 'program.cjs'],
])('polyschema/node works in a bundle as %s', async (format, name) => {
  const outfile = join(inFolder(FILES), name);
  const { url } = await serve({ '/s': 'const: { n: 1 }' });
  const stdin = { contents: PROGRAM, resolveDir: join(root, 'examples') };
  // Without the project's tsconfig.json, the package is found as a user's bundler finds it.
  await build({ logLevel: 'error', stdin, outfile, format, bundle: true, platform: 'node', tsconfigRaw: {} });
  const { stdout } = await promisify(execFile)(process.execPath, [outfile, `${url}/s`, ...Object.keys(FILES)]);
  expect(stdout).toBe('true\n'.repeat(5));
});
