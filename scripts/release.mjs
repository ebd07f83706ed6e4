// Where `npm run pack` puts things.
import { join } from 'node:path';
import { packages, root } from './workspace.mjs';

export const release = join(root, 'release');

export const tarballName = ({ manifest }) =>
  `${manifest.name.replace('@', '').replace('/', '-')}-${manifest.version}.tgz`;

/** The folder that holds a package with all of ours that it needs. */
export const folderOf = ({ manifest }) => join(release, manifest.name.replace('@polyschema/', ''));

export function withWorkspaceDependencies(pack) {
  const all = new Set([pack]);
  for (const { manifest } of all)
    for (const other of packages) if (manifest.dependencies?.[other.manifest.name]) all.add(other);
  return [...all];
}
