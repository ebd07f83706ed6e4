import type { SecretMap } from '../../errors/secret-map';
import type { Application } from '../../walking/applicable';
import type { StoredSecretMap } from '../secret-maps';

export function restoreSecrets(stored: readonly StoredSecretMap[]): SecretMap | undefined {
  const maps = stored.map((map) => ({ ...map, applications: [] as Application<SecretMap>[] }));
  for (const [index, { applications }] of stored.entries())
    for (const each of applications) maps[index]?.applications.push({ ...each, node: maps[each.node] as SecretMap });
  return maps[0];
}
