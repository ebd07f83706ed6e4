import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

function readPackage(folder) {
  const directory = join(root, folder);
  return { folder, directory, manifest: JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8')) };
}

/** Every published package; the all-in-one package comes first. */
export const packages = [
  '.',
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}`),
  'test-suite',
].map(readPackage);

/** The export `./NAME` is built from `src/NAME.ts`, and `.` from `src/index.ts`. */
export function entryPoints({ directory, manifest }) {
  return Object.keys(manifest.exports)
    .filter((path) => path !== './package.json')
    .map((path) => {
      const name = path === '.' ? 'index' : path.slice(2);
      return { name, specifier: manifest.name + path.slice(1), source: join(directory, 'src', `${name}.ts`) };
    });
}
