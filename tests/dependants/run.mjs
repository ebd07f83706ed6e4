// Installs packages that depend on Ajv twice: with Ajv, and with @polyschema/ajv in Ajv's place through `overrides`.
// Each program in programs/ must give the same answers in both. It needs the package registry.
// Usage: npm run check:dependants [-- TARBALL]. Without a tarball it packs the project first.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { release, tarballName } from '../../scripts/release.mjs';
import { runNode } from '../../scripts/run.mjs';
import { packages, root } from '../../scripts/workspace.mjs';

const here = join(root, 'tests', 'dependants');
const dependencies = JSON.parse(readFileSync(join(here, 'versions.json'), 'utf8'));
const WITHOUT_EVAL = ['mcp-sdk.mjs', 'rjsf.mjs'];

if (!process.argv[2]) runNode(['scripts/pack.mjs']);
const ours = packages.find(({ manifest }) => manifest.name === '@polyschema/ajv');
const tarball = resolve(process.argv[2] ?? join(release, tarballName(ours)));
const scratch = mkdtempSync(join(tmpdir(), 'polyschema-dependants-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const execute = (command, args, cwd) => promisify(execFile)(command, args, { cwd, maxBuffer: 2 ** 26 });

async function install(name, ajv) {
  const manifest = { private: true, dependencies: { ...dependencies, ajv }, overrides: { ajv: '$ajv' } };
  const cwd = join(scratch, name);
  cpSync(here, cwd, { recursive: true });
  writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
  await execute('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', '--prefer-offline'], cwd);
  return cwd;
}

/** The names of the packages that are installed as `ajv`, however deep. */
function installedAsAjv(cwd) {
  const paths = Object.keys(JSON.parse(readFileSync(join(cwd, 'package-lock.json'), 'utf8')).packages);
  const nameAt = (path) => JSON.parse(readFileSync(join(cwd, path, 'package.json'), 'utf8')).name;
  return [...new Set(paths.filter((path) => path.endsWith('node_modules/ajv')).map(nameAt))];
}

async function answersOf(cwd, program, flags = []) {
  const { stdout } = await execute(process.execPath, [...flags, join('programs', program)], cwd);
  return stdout
    .replaceAll(cwd, '')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

const [withAjv, withOurs] = await Promise.all([
  install('ajv', dependencies.ajv),
  install('polyschema', `file:${tarball}`),
]);
assert.deepEqual([withAjv, withOurs].map(installedAsAjv), [['ajv'], ['@polyschema/ajv']]);

async function report(title, check) {
  try {
    console.log(`${title}: ${await check()}`);
  } catch (error) {
    console.error(`${title} FAILS\n${error.stdout || ''}${error.message}`);
    process.exitCode = 1;
  }
}

for (const program of readdirSync(join(here, 'programs'))) {
  await report(program, async () => {
    const [expected, found] = await Promise.all([withAjv, withOurs].map((cwd) => answersOf(cwd, program)));
    assert.deepEqual(found, expected);
    assert.ok(new Set(expected.map((answer) => JSON.stringify(answer))).size > 1, 'The answers are all alike');
    if (!WITHOUT_EVAL.includes(program)) return `${expected.length} answers agree`;
    assert.deepEqual(await answersOf(withOurs, program, ['--disallow-code-generation-from-strings']), expected);
    return `${expected.length} answers agree, also without eval`;
  });
}

await report('refusals.cjs', async () => {
  await execute(process.execPath, ['refusals.cjs'], withOurs);
  return 'what is not supported says so';
});

await report('types.ts', async () => {
  const files = ['types.mts', 'types.cts'];
  for (const file of files) cpSync(join(here, 'types.ts'), join(withOurs, file));
  const flags = [
    '--noEmit',
    '--strict',
    '--module',
    'node16',
    '--target',
    'es2022',
    '--types',
    'node',
    '--skipLibCheck',
  ];
  const typeRoots = ['--typeRoots', join(root, 'node_modules', '@types')];
  await execute(
    process.execPath,
    [join(root, 'node_modules/typescript/bin/tsc'), ...flags, ...typeRoots, ...files],
    withOurs,
  );
  return 'compiles as an ES module and as CommonJS';
});
