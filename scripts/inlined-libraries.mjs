// For Node, these libraries give files that a user's bundler cannot take: jsonc-parser hides its `require` calls, and
// yaml requires Node's modules, which an ES bundle cannot. Their ES builds work anywhere, so our packages hold those.
// fast-deep-equal is CommonJS alone, which a browser cannot import and which would slow the start of an ES module.
// Of ajv-formats we need only the definitions, and as a dependency it would install Ajv.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

export const INLINED = new Map([
  ['ajv-formats', { entry: 'dist/formats.js', licence: 'LICENSE' }],
  ['fast-deep-equal', { entry: 'es6/index.js', licence: 'LICENSE' }],
  ['jsonc-parser', { entry: 'lib/esm/main.js', licence: 'LICENSE.md' }],
  ['yaml', { entry: 'browser/index.js', licence: 'LICENSE' }],
]);

const fileOf = (name, kind) => join(root, 'node_modules', name, INLINED.get(name)[kind]);

/** The file that stands for a library in our packages, if it is one of these. */
export function inlinedFileOf(specifier) {
  const [name] = specifier.split('/');
  return INLINED.has(name) ? fileOf(name, 'entry') : undefined;
}

export const inlineLibraries = {
  name: 'inline-libraries',
  setup(build) {
    const filter = new RegExp(`^(?:${[...INLINED.keys()].join('|')})$`);
    build.onResolve({ filter }, ({ path }) => ({ path: fileOf(path, 'entry') }));
  },
};

export function writeLicences({ directory, manifest }) {
  const names = [...INLINED.keys()].filter((name) => manifest.devDependencies?.[name]);
  const notices = names.map((name) => `${name}\n\n${readFileSync(fileOf(name, 'licence'), 'utf8')}`);
  if (notices.length > 0) writeFileSync(join(directory, 'dist', 'THIRD-PARTY-LICENSES.txt'), notices.join('\n\n'));
}
