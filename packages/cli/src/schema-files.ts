// The files of a command that takes many schemas and works on them together.

import { dirname, relative, resolve, sep } from 'node:path';
import { UsageError } from './command';
import type { Config } from './config';
import { searchExcluding } from './files/search';
import { listFiles } from './operands';

/** The configuration is no schema, even if it lies among them. */
export async function listSchemas(
  operands: readonly string[],
  exclude: readonly string[] | undefined,
  config: Config | undefined,
): Promise<string[]> {
  const found = await listFiles(operands, await searchExcluding(exclude));
  const locations = found.filter((file) => !config || resolve(file) !== resolve(config.file));
  if (locations.length === 0) throw new UsageError('All the files are excluded');
  return locations;
}

/** The deepest folder that has all the files. */
export function commonFolder(files: readonly string[]): string {
  let folder = dirname(resolve(files[0] ?? '.'));
  while (files.some((file) => relative(folder, file).split(sep)[0] === '..')) folder = dirname(folder);
  return folder;
}
