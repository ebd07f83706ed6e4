import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { ReadError, syntaxOf } from '@polyschema/node';

const SKIPPED_FOLDERS = ['node_modules', '.git'];

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Links to folders are not followed, since they may lead in a circle. */
function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return SKIPPED_FOLDERS.includes(entry.name) ? [] : filesIn(path);
      return syntaxOf(entry.name) && statsOf(path)?.isFile() !== false ? [path] : [];
    });
  } catch {
    // Reading it then fails in its turn, with the reason.
    return [folder];
  }
}

async function filesMatching(pattern: string): Promise<string[]> {
  const { glob } = await import('tinyglobby');
  const ignore = SKIPPED_FOLDERS.filter((name) => !pattern.includes(name)).map((name) => `**/${name}/**`);
  const slashed = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  return glob(slashed, { ignore, expandDirectories: false, absolute: /^(?:\w:)?\//.test(slashed) });
}

/** The files in a folder or those that match a glob, in order; undefined for an operand that is neither. */
export async function expand(operand: string): Promise<string[] | undefined> {
  const stats = statsOf(operand);
  if (stats ? !stats.isDirectory() : !/[*?[{]/.test(operand) || /^https?:/i.test(operand)) return undefined;
  const files = stats ? filesIn(operand) : await filesMatching(operand);
  if (files.length > 0) return files.sort();
  throw new ReadError('unreadable', stats ? 'The folder has no JSON, YAML or TOML files' : 'No file matches');
}
