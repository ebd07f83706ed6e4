// Builds the all-in-one package. `--packages` adds every workspace package; `--types` adds declarations.
// `--if-changed` leaves a package alone if no source has changed since it was built.
import { rmSync } from 'node:fs';
import { parseArgs } from 'node:util';
import './generate.mjs';
import { buildAjvPackage } from './ajv-package.mjs';
import { isBuilt, recordBuild, stateOfSources } from './build-state.mjs';
import { bundlePackage } from './bundle.mjs';
import { writeDeclarations } from './declarations.mjs';
import { writeLicences } from './inlined-libraries.mjs';
import { packages } from './workspace.mjs';

const flag = { type: 'boolean' };
const { values } = parseArgs({ options: { packages: flag, types: flag, 'if-changed': flag } });

async function buildPackage(pack) {
  // tsup, which bundles the declarations, leaves out the dependencies of the package in the working directory.
  process.chdir(pack.directory);
  rmSync('dist', { recursive: true, force: true });
  if (pack.manifest.name === '@polyschema/ajv') return buildAjvPackage(pack, values.types);
  await bundlePackage(pack);
  writeLicences(pack);
  if (values.types) await writeDeclarations(pack);
}

const state = stateOfSources();
for (const pack of values.packages ? packages : packages.slice(0, 1)) {
  // The record does not say whether declarations were written.
  if (values['if-changed'] && !values.types && isBuilt(pack, state)) continue;
  await recordBuild(pack, state, buildPackage);
}
