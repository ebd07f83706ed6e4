// What the all-in-one package must have one copy of. `src/shared/NAME.ts` becomes the one file `dist/shared/NAME.js`,
// and stands in for every module that it imports.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import './generate.mjs';
import { entryPoints, packages, root } from './workspace.mjs';

const folder = join(root, 'src', 'shared');

export const sharedChunks = readdirSync(folder).map((file) => ({
  name: basename(file, '.ts'),
  source: join(folder, file),
}));

async function exportsOf(source) {
  const { metafile } = await build({
    entryPoints: [source],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

async function modulesOf({ name, source }) {
  const imported = [...readFileSync(source, 'utf8').matchAll(/^(?:export|import(?! type)) .* from '(.+)';$/gm)].map(
    ([, specifier]) => specifier,
  );
  const entries = packages.flatMap(entryPoints).filter(({ specifier }) => imported.includes(specifier));
  return Promise.all(
    entries.map(async (entry) => [entry.source, { chunk: name, names: await exportsOf(entry.source) }]),
  );
}

const modules = new Map((await Promise.all(sharedChunks.map(modulesOf))).flat());

/** An esbuild plug-in that imports those modules from their chunks. `own` names the chunk that is being built, if any. */
export function importShared(own) {
  return {
    name: 'import-shared',
    setup(bundler) {
      const isCommonJs = JSON.parse(bundler.initialOptions.define.TSUP_FORMAT) === 'cjs';
      const specifierOf = (chunk) => (isCommonJs ? `./${own ? '' : 'shared/'}${chunk}.cjs` : `#shared/${chunk}`);
      bundler.onResolve({ filter: /^shared:/ }, ({ path }) => ({
        path: specifierOf(path.slice('shared:'.length)),
        external: true,
        sideEffects: false,
      }));
      bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => {
        const { chunk, names } = modules.get(path) ?? {};
        return chunk && chunk !== own ? { contents: `export { ${names} } from 'shared:${chunk}';` } : undefined;
      });
    },
  };
}
