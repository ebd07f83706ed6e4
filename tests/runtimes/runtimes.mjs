// Each function runs a program from programs/, and gives its results as JSON.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import {
  execute,
  folderInside,
  folderOutside,
  here,
  installed,
  tool,
  withPackage,
  withPrograms,
  write,
} from './project.mjs';

const BUN = installed('@oven', 'bun-linux-x64', 'bin', 'bun');
const DENO = installed('@deno', 'linux-x64-glibc', 'deno');
const WORKERD = installed('@cloudflare', 'workerd-linux-64', 'bin', 'workerd');

export const PRINT = 'console.log(JSON.stringify(run()));';
export const importOf = (program) => `import { run } from './${program}.mjs';`;
export const requireOf = (program) => `const { run } = require('./${program}.cjs');`;

function withMain(program, main = PRINT) {
  const cwd = withPrograms(folderInside());
  write(cwd, 'main.mjs', importOf(program) + main);
  return cwd;
}

// Bun would fetch a package that it cannot find.
const runInBun = (file, cwd) => execute(BUN, ['--no-install', file], cwd);

export const bun = (program) => runInBun('main.mjs', withMain(program));

export async function bunBuild(target, program) {
  const cwd = folderOutside();
  await execute(
    BUN,
    ['build', 'main.mjs', '--target', target, '--outfile', join(cwd, 'bundle.mjs')],
    withMain(program),
  );
  return target === 'bun' ? runInBun('bundle.mjs', cwd) : execute(process.execPath, ['bundle.mjs'], cwd);
}

/** It is given no permissions, since validation needs none. */
export function deno(program) {
  return execute(
    DENO,
    ['run', '--no-prompt', '--cached-only', '--node-modules-dir=manual', 'main.mjs'],
    withMain(program),
  );
}

// The worker has none of Node's modules, and no network.
const WORKER = `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (services = [
  (name = "main", worker = (modules = [(name = "worker.mjs", esModule = embed "worker.mjs")], compatibilityDate = "2025-01-01")),
  (name = "internet", network = (allow = [])),
]);`;

export async function workerd(program) {
  const cwd = withMain(program, `export default { test() { ${PRINT} } };`);
  // As Wrangler bundles a worker.
  await tool('esbuild').build({
    absWorkingDir: cwd,
    entryPoints: ['main.mjs'],
    outfile: 'worker.mjs',
    bundle: true,
    format: 'esm',
    keepNames: true,
    conditions: ['workerd', 'worker', 'browser'],
    logLevel: 'silent',
  });
  write(cwd, 'config.capnp', WORKER);
  return execute(WORKERD, ['test', 'config.capnp'], cwd);
}

/** Runs Jest as it comes: with no configuration and no flags. */
function runJest(cwd) {
  write(cwd, 'package.json', '{}');
  return execute(process.execPath, [installed('jest', 'bin', 'jest.js')], cwd);
}

export function jest(program) {
  const cwd = withPrograms(folderInside());
  write(
    cwd,
    'main.test.js',
    `${requireOf(program)} test('runs', () => void process.stdout.write(JSON.stringify(run())));`,
  );
  return runJest(cwd);
}

/** Runs a file from jest/, which has its own expectations. */
export function jestFile(name) {
  const cwd = folderInside();
  cpSync(join(here, 'jest', `${name}.cjs`), join(cwd, `${name}.test.js`));
  return runJest(cwd);
}

/** A deployment may replace node_modules under a running process. */
export function afterDeletion(extension, program) {
  const cwd = withPackage(withPrograms(folderOutside()));
  const imports =
    extension === 'mjs'
      ? `${importOf(program)} import { rmSync } from 'node:fs';`
      : `${requireOf(program)} const { rmSync } = require('node:fs');`;
  write(cwd, `main.${extension}`, `${imports} rmSync('node_modules', { recursive: true }); ${PRINT}`);
  return execute(process.execPath, [`main.${extension}`], cwd);
}
