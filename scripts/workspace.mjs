import { existsSync, readdirSync, readFileSync } from 'node:fs';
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

/**
 * The export `./NAME` is built from `src/NAME.ts`, and `.` from `src/index.ts`.
 * Where the all-in-one package has no such file, it passes on the entry point of the package of that name.
 */
export function entryPoints({ directory, manifest }) {
  return Object.keys(manifest.exports)
    .filter((path) => path !== './package.json' && !path.includes('*'))
    .map((path) => {
      const name = path === '.' ? 'index' : path.slice(2);
      const own = join(directory, 'src', `${name}.ts`);
      const [pack, entry = 'index'] = name.split('/');
      const source = existsSync(own) ? own : join(directory, 'packages', pack, 'src', `${entry}.ts`);
      return { name, specifier: manifest.name + path.slice(1), source };
    });
}
