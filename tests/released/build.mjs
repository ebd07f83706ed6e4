// Builds a release from git history, for the differential run and the benchmark to compare with.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMITS = { '0.1.0': '9345b4a', '0.2.0': '5483ada' };
export const RELEASES = Object.keys(COMMITS);

const root = fileURLToPath(new URL('../..', import.meta.url));
const cache = join(root, '.cache');

function commitOf(version) {
  if (!RELEASES.includes(version)) throw new Error(`There is no release "${version}"`);
  return COMMITS[version];
}

const folderOf = (version) => join(cache, `released-${commitOf(version)}`);

export const noHistory = (version) =>
  `Commit ${commitOf(version)} is not in this copy's git history, so release ${version} cannot be built.`;

/** A file of a built release, such as `index.js` or `index.cjs`. */
export const releasedFile = (name, version = '0.1.0') => join(folderOf(version), 'dist', name);

/** Builds a release unless that is done. False if its commit is not there, as in a shallow clone. */
export function buildReleased(version = '0.1.0') {
  const [commit, folder] = [commitOf(version), folderOf(version)];
  if (existsSync(releasedFile('index.js', version))) return true;
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status !== 0) return false;
  console.error(`Building release ${version} from commit ${commit}...`);
  mkdirSync(cache, { recursive: true });
  // Inside the project, so that it finds the installed build tools. It gets its name only when it is whole.
  const scratch = mkdtempSync(join(cache, 'building-'));
  try {
    // With its own tsconfig.json and package.json, which keep `@polyschema/*` and `#shared/*` from leading to today's code.
    const paths = ['.', ':!*.test.*', ':!biome.json'];
    const input = execFileSync('git', ['archive', commit, '--', ...paths], { cwd: root, maxBuffer: 2 ** 28 });
    execFileSync('tar', ['-x'], { cwd: scratch, input });
    // 0.2.0 reads the libraries that it inlines by their paths.
    symlinkSync(join(root, 'node_modules'), join(scratch, 'node_modules'), 'junction');
    execFileSync(process.execPath, ['scripts/build.mjs'], { cwd: scratch, stdio: ['ignore', 2, 2] });
    rmSync(folder, { recursive: true, force: true });
    renameSync(scratch, folder);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return true;
}
