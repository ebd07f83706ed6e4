// Runs `npm test` on the newest Node, which it installs into .cache. Arguments go to `npm test`.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { root } from '../../scripts/workspace.mjs';

const VERSION = '26.15.1';

const name = `node-${process.platform}-${process.arch}`;
const prefix = join(root, '.cache', `node-${VERSION}`);
const bin = join(prefix, 'node_modules', name, 'bin');
if (!existsSync(join(bin, 'node')))
  run('npm', ['install', '--prefix', prefix, '--ignore-scripts', '--no-audit', '--no-fund', `${name}@${VERSION}`]);

const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
// Asked through npm, which puts folders of its own before ours on a script's PATH.
const version = execFileSync('npm', ['exec', '--call', 'node --version'], { cwd: root, env, encoding: 'utf8' }).trim();
assert.equal(version, `v${VERSION}`);
console.log(`npm test on Node ${version}`);
run('npm', ['test', '--', ...process.argv.slice(2)], { env, stdio: 'inherit' });
