import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { expand, type Search } from './files/search';
import { Failure, failureOf } from './report/finding';
import type { Report } from './report/report';

interface FileWork {
  readonly search?: Search;
  /** Files that folders and globs leave out, by their absolute paths. */
  readonly except?: readonly string[];
  /** Whether a file's path decides what is done with it, so that a second way to it is not the same work. */
  readonly goesByPath?: boolean;
  isDone?(): boolean;
  work(file: string): Promise<void>;
}

export const STDIN_NAME = '<stdin>';

/** What two ways to a file through linked folders have in common. */
function identityOf(file: string, realFolders: Map<string, string>): string {
  const folder = dirname(file);
  try {
    if (!realFolders.has(folder)) realFolders.set(folder, realpathSync.native(folder));
    return join(realFolders.get(folder) as string, basename(file));
  } catch {
    return resolve(file);
  }
}

/** Works on each file that the operands name, once. Whatever goes wrong with one is reported, and the others go on. */
export async function forEachFile(operands: readonly string[], report: Report, how: FileWork) {
  const { search, except = [], goesByPath, isDone, work } = how;
  const [seen, realFolders] = [new Set<string>(), new Map<string, string>()];
  const failing = (file: string, error: unknown) => report.add(failureOf(error, file));
  for (const operand of operands) {
    const found = await expand(operand, search).catch(async (error) => {
      await report.inFile(operand, async () => failing(operand, error));
      return [];
    });
    if (!found && operand !== '-' && search?.isExcluded?.(operand)) continue;
    for (const file of found?.filter((path) => !except.includes(resolve(path))) ?? [operand]) {
      if (isDone?.()) return;
      if (seen.size === seen.add(goesByPath ? resolve(file) : identityOf(file, realFolders)).size) continue;
      const name = file === '-' ? STDIN_NAME : file;
      await report.inFile(name, () => work(file).catch((error) => failing(name, error)));
    }
  }
}

/** All the files that the operands name, once each. It throws for an operand that names none. */
export async function listFiles(operands: readonly string[], search: Search = {}): Promise<string[]> {
  const [files, realFolders] = [new Map<string, string>(), new Map<string, string>()];
  for (const operand of operands) {
    const found = await expand(operand, search).catch((error) => {
      throw new Failure(failureOf(error, operand));
    });
    for (const file of found ?? (search.isExcluded?.(operand) ? [] : [operand])) {
      const identity = identityOf(file, realFolders);
      if (!files.has(identity)) files.set(identity, file);
    }
  }
  return [...files.values()];
}
