// Whether a package's build is still that of its sources.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lastChange } from './files.mjs';
import { packages, root } from './workspace.mjs';

const stamps = join(root, '.cache', 'built');
const stampOf = ({ manifest }) => join(stamps, manifest.name.replace('/', '-'));

/** The time of the latest change to anything that a build reads. */
export function stateOfSources() {
  const inputs = [
    ...['pnpm-lock.yaml', 'tsconfig.json', 'scripts', 'test-suite/cases', 'bench/data'].map((name) => join(root, name)),
    ...packages.flatMap(({ directory }) => [join(directory, 'src'), join(directory, 'package.json')]),
  ];
  return String(Math.max(...inputs.map(lastChange)));
}

export function isBuilt(pack, state) {
  const stamp = stampOf(pack);
  return existsSync(join(pack.directory, 'dist')) && existsSync(stamp) && readFileSync(stamp, 'utf8') === state;
}

/** A build that fails or is interrupted leaves no record. */
export async function recordBuild(pack, state, build) {
  rmSync(stampOf(pack), { force: true });
  await build(pack);
  mkdirSync(stamps, { recursive: true });
  writeFileSync(stampOf(pack), state);
}
