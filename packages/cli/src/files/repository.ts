import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** A folder and those above it, nearest first, up to the root of its git repository or else of the disk. */
export function foldersUpFrom(start: string): { folders: string[]; isRepository: boolean } {
  const folders: string[] = [];
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    folders.push(folder);
    const isRepository = existsSync(join(folder, '.git'));
    if (isRepository || folder === dirname(folder)) return { folders, isRepository };
  }
}
