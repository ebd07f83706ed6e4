import { spawnSync } from 'node:child_process';
import { root } from './workspace.mjs';

export const PNPM = ['--yes', 'pnpm@10.34.9'];

/** Runs a command and ends this process if it fails. Its output goes to stderr, which keeps stdout for results. */
export function run(command, args, options = {}) {
  const shell = process.platform === 'win32' && command !== process.execPath;
  const { status, error } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], shell, ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

export function runNode(args, options) {
  run(process.execPath, args, options);
}
