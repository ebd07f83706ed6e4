// Builds the all-in-one package. `--packages` adds every workspace package; `--types` adds declarations.
// `--if-changed` leaves a package alone if no source has changed since it was built.
import { rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'tsup';
import { buildAjvPackage } from './ajv-package.mjs';
import { isBuilt, recordBuild, stateOfSources } from './build-state.mjs';
import { writeDeclarations } from './declarations.mjs';
import './generate.mjs';
import { dialectPackages } from './dialects.mjs';
import { inlineLibraries, writeLicences } from './inlined-libraries.mjs';
import { joinCommand } from './join-command.mjs';
import { importShared, sharedChunks } from './shared-chunks.mjs';
import { deferRarelyUsed } from './start-up/defer.mjs';
import { entryPoints, packages, root } from './workspace.mjs';

const flag = { type: 'boolean' };
const { values } = parseArgs({ options: { packages: flag, types: flag, 'if-changed': flag } });

const COMMON = {
  config: false,
  tsconfig: join(root, 'tsconfig.json'),
  target: 'es2022',
  splitting: true,
  // Rollup then writes the CommonJS files, and leaves modern syntax as it is.
  treeshake: true,
  removeNodeProtocol: false,
  silent: true,
};

const tableOf = (entries) => Object.fromEntries(entries.map(({ name, source }) => [name, source]));

/** Entry points that are built together share their code in chunks. `command` is built as an ES module only. */
async function buildTogether(entries, { command, plugins = [], folder = 'dist' } = {}) {
  const entry = tableOf(entries);
  const shared = { ...COMMON, outDir: resolve(folder), esbuildPlugins: [inlineLibraries, ...plugins] };
  await build({ ...shared, entry: { ...entry, ...(command && { bin: command }) }, format: 'esm' });
  await build({ ...shared, entry, format: 'cjs', shims: true });
}

/**
 * Each file costs an import about as much as ten kilobytes of code. So the entry points that programs validate with
 * are built apart, and each is one file beside the shared ones.
 */
async function buildAllInOne(entries, command) {
  const isApart = ({ name }) => ['index', 'core', ...dialectPackages].includes(name);
  const plugins = [importShared()];
  for (const chunk of sharedChunks)
    await buildTogether([chunk], { folder: 'dist/shared', plugins: [importShared(chunk.name)] });
  for (const entry of entries.filter(isApart)) await buildTogether([entry], { plugins });
  await buildTogether(
    entries.filter((entry) => !isApart(entry)),
    { command, plugins },
  );
  deferRarelyUsed();
  await joinCommand(
    resolve('dist'),
    entries.map(({ name }) => `${name}.js`),
  );
}

async function buildPackage(pack) {
  const { directory, manifest } = pack;
  const entries = entryPoints(pack);
  const command = manifest.bin && join(directory, 'src', 'bin.ts');
  // tsup leaves out the dependencies of the package that it finds in the working directory.
  process.chdir(directory);
  rmSync('dist', { recursive: true, force: true });
  if (manifest.name === '@polyschema/ajv') return buildAjvPackage(pack, values.types);
  await (pack === packages[0] ? buildAllInOne(entries, command) : buildTogether(entries, { command }));
  writeLicences(pack);
  if (values.types) await writeDeclarations(pack);
}

const state = stateOfSources();
for (const pack of values.packages ? packages : packages.slice(0, 1)) {
  // The record does not say whether declarations were written.
  if (values['if-changed'] && !values.types && isBuilt(pack, state)) continue;
  await recordBuild(pack, state, buildPackage);
}
