// Installs the workspace with nothing but Node and npm, unless the lock file is already installed.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNPM, run } from './run.mjs';
import { root } from './workspace.mjs';

const stamp = join(root, 'node_modules', '.installed-lock');
const lock = readFileSync(join(root, 'pnpm-lock.yaml'), 'utf8');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== lock) {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false', '--loglevel=error'];
  console.error('Installing dependencies...');
  run('npx', [...PNPM, 'install', ...flags]);
  writeFileSync(stamp, lock);
}
