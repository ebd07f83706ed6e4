// Compares generated texts with the files that are there.

import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { GENERATED_NOTICE } from '@polyschema/core/toolkit';
import { cannotWrite } from '../io';
import { SHARED } from './entries';

/** The second line of each file of a folder, by which it is known once its schema is gone. */
const FOLDER_NOTICE = '// It is removed when its schema is.';

export interface Change {
  readonly file: string;
  /** Undefined for a file that is to go. */
  readonly text: string | undefined;
  readonly isNew: boolean;
}

/** Git may have changed the line breaks. */
function textOf(file: string): string | undefined {
  try {
    return readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
  } catch (cause) {
    if ((cause as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw cannotWrite(file, cause);
  }
}

function entriesIn(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
}

const isSharedFile = (name: string) => name.startsWith(`${SHARED}.`) && /^\.[cm]js$/.test(name.slice(SHARED.length));

/** A folder inside the one at hand that has a shared file of its own belongs to another command. */
const isOfOtherCommand = (folder: string) => entriesIn(folder).some(({ name }) => isSharedFile(name));

function modulesIn(folder: string): string[] {
  return entriesIn(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() && /\.[cm][jt]s$/.test(entry.name) ? [path] : [];
    return entry.name === 'node_modules' || entry.name === '.git' || isOfOtherCommand(path) ? [] : modulesIn(path);
  });
}

function expectOwnFolders(folder: string, files: Iterable<string>): void {
  const inner = new Set([...files].map((file) => dirname(file)));
  for (const path of inner) {
    if (resolve(path) === resolve(folder)) continue;
    if (isOfOtherCommand(path))
      throw new Error(`Nothing was written, because ${path} is the --out-dir of another command`);
    inner.add(dirname(path));
  }
}

function inTheWay(file: string): Error {
  return new Error(`Nothing was written, because ${file} is in the way and was not generated`);
}

function changesTo(texts: ReadonlyMap<string, string>): Change[] {
  return [...texts].flatMap(([file, text]) => {
    const found = textOf(file);
    return found === text ? [] : [{ file, text, isNew: found === undefined }];
  });
}

/** For one module and its types. The user has not named the second file, so that must be a generated one. */
export function changesToModule(texts: ReadonlyMap<string, string>): Change[] {
  const [, types] = [...texts.keys()] as [string, string];
  // Earlier releases wrote no notice there.
  const found = textOf(types);
  if (found && !found.startsWith(GENERATED_NOTICE) && !/^export declare function create\(/m.test(found))
    throw inTheWay(types);
  return changesTo(texts);
}

/** For a whole folder. It throws rather than replace a file that was not generated. */
export function changesToFolder(folder: string, texts: ReadonlyMap<string, string>): Change[] {
  expectOwnFolders(folder, texts.keys());
  const head = `${GENERATED_NOTICE}\n${FOLDER_NOTICE}`;
  const changes = changesTo(new Map([...texts].map(([file, text]) => [file, text.replace(GENERATED_NOTICE, head)])));
  const foreign = changes.find(({ file, isNew }) => !isNew && !textOf(file)?.startsWith(GENERATED_NOTICE));
  if (foreign) throw inTheWay(foreign.file);
  const current = new Set([...texts.keys()].map((file) => resolve(file)));
  const left = modulesIn(folder).filter((file) => !current.has(resolve(file)) && textOf(file)?.startsWith(head));
  // Removals come first, since a name that has changed only in case is one file on some systems.
  return [...left.map((file) => ({ file, text: undefined, isNew: false })), ...changes];
}
