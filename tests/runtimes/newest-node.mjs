// Runs `npm test` on the newest Node, which micromamba installs into .cache. Arguments go to `npm test`.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { run } from '../../scripts/run.mjs';
import { root } from '../../scripts/workspace.mjs';

const VERSION = '26.10.0';

const prefix = join(root, '.cache', `node-${VERSION}`);
const bin = join(prefix, 'bin');
if (!existsSync(join(bin, 'node'))) {
  if (spawnSync('micromamba', ['--version']).error) {
    console.error(`This check needs micromamba on the PATH, to install Node ${VERSION} from conda-forge.`);
    process.exit(1);
  }
  run('micromamba', ['create', '-y', '-p', prefix, '-c', 'conda-forge', '--override-channels', `nodejs=${VERSION}`]);
}

const env = { ...process.env, PATH: bin + delimiter + process.env.PATH };
// Asked through npm, which puts folders of its own before ours on a script's PATH.
const version = execFileSync('npm', ['exec', '--call', 'node --version'], { cwd: root, env, encoding: 'utf8' }).trim();
assert.equal(version, `v${VERSION}`);
console.log(`npm test on Node ${version}`);
run('npm', ['test', '--', ...process.argv.slice(2)], { env, stdio: 'inherit' });
