// Packs and installs the project as users get it. It needs the package registry, and sees only what is committed to git.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNPM, run } from './run.mjs';
import './setup.mjs';
import { entryPoints, packages, root } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'polyschema-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

const [allInOne, ...workspace] = packages;
const byName = (name) => packages.find(({ manifest }) => manifest.name === name);
const tarballOf = ({ manifest }) =>
  join(scratch, `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`);
const tool = (name) => join(root, 'tests', 'node_modules', '.bin', name);

function install(name, sources) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  run('npm', ['install', '--loglevel=error', ...sources], { cwd });
  return cwd;
}

/** Loads every entry point by `import` and by `require`, and validates with the first. */
function expectWorking(cwd, pack) {
  for (const [type, load] of [
    ['module', 'await import'],
    ['commonjs', 'require'],
  ]) {
    const loaded = entryPoints(pack).map(({ specifier }) => `${load}('${specifier}')`);
    const code = `const [{ compile }] = [${loaded}]; console.log(['a@example.com', 'a'].map(compile({ format: 'email' }).is).join())`;
    assert.equal(
      execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], { cwd, encoding: 'utf8' }),
      'true,false\n',
    );
  }
}

/** Compiles a user's program against the declarations, as an ES module and as CommonJS. */
function expectTyped(cwd, { manifest }) {
  const program = `import { compile } from '${manifest.name}';
    const user = compile({ type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] });
    export const id: number = user.assert({}).id;
    export const readOnly: boolean | undefined = user.annotate({}).annotations.at('').readOnly;
    // @ts-expect-error
    export const wrong: string = user.assert({}).id;`;
  const files = ['user.mts', 'user.cts'];
  for (const file of files) writeFileSync(join(cwd, file), program);
  const flags = ['--noEmit', '--strict', '--module', 'node16', '--target', 'es2022'];
  run(process.execPath, [join(root, 'node_modules', 'typescript', 'bin', 'tsc'), ...flags, ...files], { cwd });
}

function expectCommand(cwd) {
  const data = (name) => join(root, 'examples', 'data', name);
  const polyschema = (...args) => execFileSync(join(cwd, 'node_modules', '.bin', 'polyschema'), args, { cwd });
  const validate = (name) => polyschema('validate', '--schema', data('product.schema.json'), data(name));
  validate('good-product.json');
  assert.throws(() => validate('bad-product.json'), { status: 1 });
  polyschema('conformance');
}

function withWorkspaceDependencies(pack) {
  const all = new Set([pack]);
  for (const { manifest } of all)
    for (const name of Object.keys(manifest.dependencies ?? {})) if (byName(name)) all.add(byName(name));
  return [...all];
}

run(process.execPath, ['scripts/build.mjs', '--packages', '--types']);
run('npm', ['pack', '--loglevel=error', '--pack-destination', scratch]);
for (const { directory } of workspace)
  run('npx', [...PNPM, 'pack', '--pack-destination', scratch], { cwd: directory, stdio: ['ignore', 'ignore', 2] });
for (const pack of packages) {
  run(tool('publint'), ['run', tarballOf(pack), '--strict']);
  run(tool('attw'), [tarballOf(pack), '--format', 'ascii', '--no-emoji', '--no-definitely-typed']);
}

for (const [name, source] of [
  ['git', `git+${pathToFileURL(root)}`],
  ['packed', tarballOf(allInOne)],
]) {
  const cwd = install(name, [source]);
  expectWorking(cwd, allInOne);
  expectTyped(cwd, allInOne);
  expectCommand(cwd);
  console.log(`polyschema works when installed from ${name}: command, import and require`);
}

const draft7 = byName('@polyschema/draft7');
const cwd = install('draft7', withWorkspaceDependencies(draft7).map(tarballOf));
expectWorking(cwd, draft7);
expectTyped(cwd, draft7);
const installed = (...path) => readdirSync(join(cwd, 'node_modules', ...path)).filter((name) => name[0] !== '.');
assert.deepEqual(installed(), ['@polyschema']);
assert.deepEqual(installed('@polyschema'), ['core', 'draft4', 'draft6', 'draft7', 'formats', 'types']);
console.log('@polyschema/draft7 works alone');
