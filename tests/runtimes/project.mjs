// A scratch project that has the packed package, the tools and the programs.
import { execFile } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const here = dirname(fileURLToPath(import.meta.url));
const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'polyschema-runtimes-')));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

export const project = join(scratch, 'project');
export const installed = (...path) => join(project, 'node_modules', ...path);
export const tool = createRequire(join(project, 'package.json'));

/** A new folder beside the project, from which no node_modules can be found. */
export const folderOutside = () => mkdtempSync(join(scratch, 'outside-'));
export const folderInside = () => mkdtempSync(join(project, 'inside-'));

// No update checks, no telemetry, and no caches that outlive the run.
const env = {
  ...process.env,
  BUN_ENABLE_CRASH_REPORTING: '0',
  BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  DENO_DIR: join(scratch, 'deno'),
  DENO_NO_UPDATE_CHECK: '1',
  DO_NOT_TRACK: '1',
  FORCE_COLOR: undefined,
  NODE_PATH: undefined,
  NO_COLOR: '1',
  npm_config_update_notifier: 'false',
  TMPDIR: scratch,
};

/** Gives what a command prints, and fails if it does. */
export function execute(command, args, cwd, timeout = 120_000) {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, timeout, maxBuffer: 2 ** 26 }, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      reject(new Error(error.killed ? `No end within ${timeout / 1000} s` : stderr || stdout || error.message));
    });
  });
}

export function write(folder, name, text) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), text);
}

/** Copies the programs into a folder, as NAME.mjs and as NAME.cjs. */
export function withPrograms(folder) {
  for (const name of readdirSync(join(here, 'programs'))) {
    const text = readFileSync(join(here, 'programs', name), 'utf8');
    const { code } = tool('esbuild').transformSync(text, { format: 'cjs' });
    write(folder, name, text);
    write(folder, name.replace('.mjs', '.cjs'), code.replaceAll('.mjs"', '.cjs"'));
  }
  return folder;
}

/** Gives a folder its own copy of the package, which a check may spoil. */
export function withPackage(folder) {
  cpSync(installed('polyschema'), join(folder, 'node_modules', 'polyschema'), { recursive: true });
  return folder;
}

/** The file of an entry point such as `./draft7`, by its path in the package. */
export function fileOf(entry, condition) {
  const target = tool('polyschema/package.json').exports[entry];
  if (!target) throw new Error(`The package does not export ${entry}`);
  return target[condition].default;
}

export async function install(tarball) {
  const versions = JSON.parse(readFileSync(join(here, 'versions.json'), 'utf8'));
  const dependencies = { ...versions, polyschema: `file:${tarball}` };
  write(project, 'package.json', JSON.stringify({ private: true, dependencies }));
  await execute(
    'npm',
    ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'],
    project,
    900_000,
  );
}
