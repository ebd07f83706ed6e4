// Builds the first release from git history, for the differential run and the benchmark to compare with.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const RELEASED_COMMIT = '9345b4a';
export const NO_HISTORY = `Commit ${RELEASED_COMMIT} is not in this copy's git history, so it cannot be built.`;

const root = fileURLToPath(new URL('../..', import.meta.url));
const cache = join(root, '.cache');
const folder = join(cache, `released-${RELEASED_COMMIT}`);

/** A file of the built release, such as `index.js` or `index.cjs`. */
export const releasedFile = (name) => join(folder, 'dist', name);

/** Builds the release unless that is done. False if the commit is not there, as in a shallow clone. */
export function buildReleased() {
  if (existsSync(releasedFile('index.js'))) return true;
  if (spawnSync('git', ['cat-file', '-e', `${RELEASED_COMMIT}^{commit}`], { cwd: root }).status !== 0) return false;
  console.error(`Building commit ${RELEASED_COMMIT}...`);
  mkdirSync(cache, { recursive: true });
  // Inside the project, so that it finds the installed build tools. It gets its name only when it is whole.
  const scratch = mkdtempSync(join(cache, 'building-'));
  try {
    const paths = ['.', ':!*.test.*', ':!biome.json'];
    const input = execFileSync('git', ['archive', RELEASED_COMMIT, '--', ...paths], { cwd: root, maxBuffer: 2 ** 28 });
    execFileSync('tar', ['-x'], { cwd: scratch, input });
    execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: scratch, stdio: ['ignore', 2, 2] });
    rmSync(folder, { recursive: true, force: true });
    renameSync(scratch, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return true;
}
