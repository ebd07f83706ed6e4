// Runs the command, after any installing and building that is due. Without arguments it shows two examples.
import './setup.mjs';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { isBuilt, stateOfSources } from './build-state.mjs';
import { runNode } from './run.mjs';
import { packages, root } from './workspace.mjs';

const bin = join(root, 'dist', 'bin.js');
if (!isBuilt(packages[0], stateOfSources())) {
  console.error('Building...');
  runNode(['scripts/build.mjs']);
}

function polyschema(args, cwd) {
  return spawnSync(process.execPath, [bin, ...args], { cwd, stdio: 'inherit' }).status ?? 2;
}

function show(file, expectedStatus) {
  const args = ['validate', '--schema', 'examples/data/product.schema.json', `examples/data/${file}`];
  console.log(`\n$ polyschema ${args.join(' ')}`);
  return polyschema(args, root) === expectedStatus;
}

const args = process.argv.slice(2);
if (args.length > 0) {
  // npm runs scripts in the project's root, but the paths are from where the user stands.
  process.exitCode = polyschema(args, process.env.INIT_CWD ?? process.cwd());
} else {
  const asExpected = [show('good-product.json', 0), show('bad-product.json', 1)];
  console.log('\nFor your own files: npm start -- validate --schema SCHEMA FILE...   (or: npm start -- --help)');
  process.exitCode = asExpected.every(Boolean) ? 0 : 1;
}
