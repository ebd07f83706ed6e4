// Writes every package's tarball to release/. npm cannot find one tarball from another, so each package also gets
// a folder there with all the tarballs that it needs: `npm install release/draft7/*.tgz`.
import './setup.mjs';
import { copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { folderOf, release, tarballName, withWorkspaceDependencies } from './release.mjs';
import { PNPM, run, runNode } from './run.mjs';
import { packages } from './workspace.mjs';

runNode(['scripts/build.mjs', '--packages', '--types']);
rmSync(release, { recursive: true, force: true });
mkdirSync(release);
for (const { directory } of packages) {
  // pnpm writes versions in the place of `workspace:` ranges. All is built, so `prepare` need not run.
  const flags = ['--pack-destination', release, '--config.ignore-scripts=true'];
  run('npx', [...PNPM, 'pack', ...flags], { cwd: directory, stdio: ['ignore', 'ignore', 2] });
}
for (const pack of packages.slice(1)) {
  mkdirSync(folderOf(pack));
  for (const name of withWorkspaceDependencies(pack).map(tarballName))
    copyFileSync(join(release, name), join(folderOf(pack), name));
}
console.log(`Wrote ${packages.length} packages to ${release}`);
