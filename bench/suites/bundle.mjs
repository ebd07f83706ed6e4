import { bundle, leanWith } from '../lib/bundles.mjs';
import { atMost, bytes } from '../lib/figures.mjs';

/** Each with its program, and ours with their budget. */
const ENTRIES = {
  'Draft 7, lean': [leanWith(), 20_000],
  'Draft 7, lean, with errors': [leanWith('errors'), 32_000],
  'Draft 7, lean, with errors, commonFormats and codegen': [leanWith('errors', 'commonFormats', 'codegen'), 41_000],
  'Draft 7, with every feature': ["export { compile } from 'polyschema/draft7';", 85_000],
  'Every dialect, with every feature': ["export { compile } from 'polyschema';"],
  'Ajv, without formats': ["export { default } from 'ajv';"],
  'Ajv with ajv-formats': ["export { default } from 'ajv'; export { default as addFormats } from 'ajv-formats';"],
};

async function sizeOf([name, [program, budget]]) {
  const { minified, gzipped } = await bundle(program);
  return { name, minified, gzipped, budget };
}

export async function run() {
  const data = await Promise.all(Object.entries(ENTRIES).map(sizeOf));
  return {
    title: 'Browser bundle',
    table: {
      head: ['Import', 'Minified', 'Gzipped'],
      body: data.map(({ name, minified, gzipped }) => [name, bytes(minified), bytes(gzipped)]),
    },
    targets: data.flatMap(({ name, gzipped, budget }) =>
      budget ? atMost(`${name}, gzipped`, budget, gzipped, bytes) : [],
    ),
    data,
  };
}
