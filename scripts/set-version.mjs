// Gives every published package one version: `npm run set-version -- 1.2.3`. Packages refer to each other by
// `workspace:` ranges, which become versions when they are packed, so the lock file does not change.
import { join } from 'node:path';
import { writeIfChanged } from './files.mjs';
import { packages } from './workspace.mjs';

const NUMBER = '(?:0|[1-9]\\d*)';
const LABEL = `(?:${NUMBER}|\\d*[A-Za-z-][\\dA-Za-z-]*)`;
const VERSION = new RegExp(`^${NUMBER}\\.${NUMBER}\\.${NUMBER}(?:-${LABEL}(?:\\.${LABEL})*)?$`);

const [version = '', ...others] = process.argv.slice(2);
if (!VERSION.test(version) || others.length > 0) {
  console.error('Give one version, such as 1.2.3 or 1.2.3-beta.1: npm run set-version -- VERSION');
  process.exit(2);
}

for (const { directory, manifest } of packages)
  writeIfChanged(join(directory, 'package.json'), `${JSON.stringify({ ...manifest, version }, null, 2)}\n`);
console.log(`${packages.length} packages have version ${version}`);
