// Packs and installs the project as users get it. It needs the package registry, and sees only what is committed to git.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { release, tarballName } from './release.mjs';
import { run, runNode } from './run.mjs';
import './setup.mjs';
import { entryPoints, packages, root } from './workspace.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'polyschema-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Each of the many installations would ask the registry for an audit, and again for what npm has cached.
Object.assign(process.env, { npm_config_audit: 'false', npm_config_fund: 'false', npm_config_prefer_offline: 'true' });

const [allInOne, ...workspace] = packages;
const byName = (name) => packages.find(({ manifest }) => manifest.name === name);
const tarballOf = (pack) => join(release, tarballName(pack));
const tool = (name) => join(root, 'tests', 'node_modules', '.bin', name);

function emptyProject(name) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }');
  return cwd;
}

function install(name, sources) {
  const cwd = emptyProject(name);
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
function expectTyped(cwd, specifier) {
  const program = `import { compile } from '${specifier}';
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

const readmeOf = ({ directory }) => readFileSync(join(directory, 'README.md'), 'utf8');

/** Runs a README's command for installing from release/, as its reader would type it. */
function installAsTold(name, pack) {
  const [command] = /npm install \/path\/to\/polyschema\/release\/[^`#\n]+/.exec(readmeOf(pack)) ?? [];
  assert.ok(command, `${pack.folder}/README.md does not say how to install`);
  const cwd = emptyProject(name);
  const env = { ...process.env, CHECKOUT: root, npm_config_loglevel: 'error' };
  run('sh', ['-c', command.replaceAll('/path/to/polyschema', '"$CHECKOUT"')], { cwd, env });
  return cwd;
}

/** What the examples print is compared by the tests of the docs; here they must find all that they import. */
function expectReadmeToRun(cwd, pack) {
  cpSync(join(root, 'examples', 'data'), join(cwd, 'data'), { recursive: true });
  for (const [, code] of readmeOf(pack).matchAll(/^```js\n(.*?)^```/gms)) {
    writeFileSync(join(cwd, 'example.mjs'), code);
    execFileSync(process.execPath, ['example.mjs'], { cwd });
  }
}

runNode(['scripts/pack.mjs']);
for (const pack of packages) {
  // publint warns of `exports.default` beside `__esModule`, which the package that stands in for Ajv must have as Ajv does.
  const strict = pack.manifest.name === '@polyschema/ajv' ? [] : ['--strict'];
  run(tool('publint'), ['run', tarballOf(pack), ...strict]);
  run(tool('attw'), [tarballOf(pack), '--format', 'ascii', '--no-emoji', '--no-definitely-typed']);
}

for (const [name, source] of [
  ['git', `git+${pathToFileURL(root)}`],
  ['packed', tarballOf(allInOne)],
]) {
  const cwd = install(name, [source]);
  expectWorking(cwd, allInOne);
  for (const specifier of ['polyschema', 'polyschema/draft2020']) expectTyped(cwd, specifier);
  expectCommand(cwd);
  console.log(`polyschema works when installed from ${name}: command, import and require`);
}

const draft7 = byName('@polyschema/draft7');
const cwd = installAsTold('one-dialect', allInOne);
expectWorking(cwd, draft7);
expectTyped(cwd, draft7.manifest.name);
const installed = (...path) => readdirSync(join(cwd, 'node_modules', ...path)).filter((name) => name[0] !== '.');
assert.deepEqual(installed(), ['@polyschema']);
assert.deepEqual(installed('@polyschema'), ['core', 'draft4', 'draft6', 'draft7', 'formats', 'lint', 'types']);
console.log('@polyschema/draft7 works alone');

for (const pack of workspace) expectReadmeToRun(installAsTold(pack.folder.replace('/', '-'), pack), pack);
console.log("Each package's README works as written");
