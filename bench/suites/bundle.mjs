import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { atMost, bytes } from '../lib/figures.mjs';

const ENTRIES = {
  '@polyschema/draft7, with formats': "export { compile } from '@polyschema/draft7';",
  'polyschema, every dialect with formats': "export { compile } from 'polyschema';",
  'Ajv, without formats': "export { default } from 'ajv';",
  'Ajv with ajv-formats': "export { default } from 'ajv'; export { default as addFormats } from 'ajv-formats';",
};

async function sizeOf([name, contents]) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    // The workspace's tsconfig would map the packages to their source; users get what is built.
    tsconfigRaw: '{}',
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  const code = outputFiles[0].contents;
  return { name, minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
}

export async function run() {
  const data = await Promise.all(Object.entries(ENTRIES).map(sizeOf));
  return {
    title: 'Browser bundle',
    table: {
      head: ['Import', 'Minified', 'Gzipped'],
      body: data.map(({ name, minified, gzipped }) => [name, bytes(minified), bytes(gzipped)]),
    },
    targets: [atMost('Bundle of @polyschema/draft7, gzipped', 35_000, data[0].gzipped, bytes)],
    data,
  };
}
