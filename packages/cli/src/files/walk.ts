import { type Dirent, readdirSync, realpathSync, type Stats, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import type { GitIgnore } from './gitignore';

export interface Walk {
  readonly depth: number;
  readonly skippedNames: readonly string[];
  readonly gitIgnore: GitIgnore | undefined;
  isExcluded(path: string): boolean;
  wants(file: string): boolean;
}

export function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

const isWithin = (folder: string, path: string) =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);

/**
 * The files under a folder, through links too. A folder that cannot be listed and a link that leads nowhere are among
 * them: reading them then fails in its turn, with the reason.
 */
export function filesUnder(start: string, walk: Walk): string[] {
  const files: string[] = [];

  /** `above` has the real paths of the folders that the walk is in. */
  function visit(folder: string, above: readonly string[]): void {
    let [real, entries]: [string, Dirent[]] = ['', []];
    try {
      real = realpathSync.native(folder);
      // A link back to where the walk is, or to a folder around that, leads in a circle.
      if (above.some((ancestor) => isWithin(real, ancestor))) return;
      entries = readdirSync(folder, { withFileTypes: true });
    } catch {
      files.push(folder);
    }
    if (entries.some(({ name }) => name === '.gitignore')) walk.gitIgnore?.enter(folder);
    for (const entry of entries) {
      const path = join(folder, entry.name);
      const kind = entry.isSymbolicLink() ? statsOf(path) : entry;
      const isFolder = kind?.isDirectory() ?? false;
      const isCandidate = isFolder
        ? above.length + 1 < walk.depth && !walk.skippedNames.includes(entry.name)
        : kind?.isFile() !== false && walk.wants(path);
      if (!isCandidate || walk.isExcluded(path) || walk.gitIgnore?.ignores(path, isFolder)) continue;
      if (isFolder) visit(path, [...above, real]);
      else files.push(path);
    }
  }

  visit(start, []);
  return files.sort();
}
