// Builds the all-in-one package. `--packages` adds every workspace package; `--types` adds declarations.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'tsup';
import { writeIfChanged } from './files.mjs';
import './generate.mjs';
import { inlineLibraries, writeLicences } from './inlined-libraries.mjs';
import { entryPoints, packages, root } from './workspace.mjs';

const { values } = parseArgs({ options: { packages: { type: 'boolean' }, types: { type: 'boolean' } } });

async function buildPackage(pack) {
  const { directory, manifest } = pack;
  const entry = Object.fromEntries(entryPoints(pack).map(({ name, source }) => [name, source]));
  const command = manifest.bin && { bin: join(directory, 'src', 'bin.ts') };
  const shared = {
    config: false,
    tsconfig: join(root, 'tsconfig.json'),
    outDir: join(directory, 'dist'),
    target: 'es2022',
    splitting: true,
    // Rollup then writes the CommonJS files, and leaves modern syntax as it is.
    treeshake: true,
    removeNodeProtocol: false,
    silent: true,
    esbuildPlugins: [inlineLibraries],
  };
  // tsup leaves out the dependencies of the package that it finds in the working directory.
  process.chdir(directory);
  rmSync('dist', { recursive: true, force: true });
  await build({ ...shared, entry: { ...entry, ...command }, format: 'esm' });
  await build({ ...shared, entry, format: 'cjs', shims: true });
  writeLicences(pack);
  if (values.types)
    await build({ ...shared, entry, format: ['esm', 'cjs'], dts: { only: true, compilerOptions: { baseUrl: root } } });
}

for (const pack of values.packages ? packages : packages.slice(0, 1)) await buildPackage(pack);

// The drafts add their annotations to an interface of the core, which in the all-in-one package goes by another name.
for (const name of readdirSync(join(root, 'dist')).filter((file) => /\.d\.c?ts$/.test(file))) {
  const file = join(root, 'dist', name);
  const index = name.endsWith('.cts') ? './index.cjs' : './index.js';
  writeIfChanged(
    file,
    readFileSync(file, 'utf8').replace("declare module '@polyschema/core'", `declare module '${index}'`),
  );
}
