// Compares generated texts with the files that are there.

import { type Dirent, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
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

/** A folder inside it that has a shared file of its own belongs to another run. */
function modulesIn(folder: string, isOutermost = true): string[] {
  let entries: Dirent[];
  try {
    entries = readdirSync(folder, { withFileTypes: true });
  } catch {
    return [];
  }
  if (!isOutermost && entries.some(({ name }) => name.startsWith(`${SHARED}.`))) return [];
  return entries.flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory())
      return entry.name === 'node_modules' || entry.name === '.git' ? [] : modulesIn(path, false);
    return entry.isFile() && /\.[cm][jt]s$/.test(entry.name) ? [path] : [];
  });
}

export function changesTo(texts: ReadonlyMap<string, string>): Change[] {
  return [...texts].flatMap(([file, text]) => {
    const found = textOf(file);
    return found === text ? [] : [{ file, text, isNew: found === undefined }];
  });
}

/** The same for a whole folder. It throws rather than replace a file that was not generated. */
export function changesToFolder(folder: string, texts: ReadonlyMap<string, string>): Change[] {
  const head = `${GENERATED_NOTICE}\n${FOLDER_NOTICE}`;
  const changes = changesTo(new Map([...texts].map(([file, text]) => [file, text.replace(GENERATED_NOTICE, head)])));
  const foreign = changes.find(({ file, isNew }) => !isNew && !textOf(file)?.startsWith(GENERATED_NOTICE));
  if (foreign) throw new Error(`Nothing was written, because ${foreign.file} is in the way and was not generated`);
  const current = new Set([...texts.keys()].map((file) => resolve(file)));
  const left = modulesIn(folder).filter((file) => !current.has(resolve(file)) && textOf(file)?.startsWith(head));
  // Removals come first, since a name that has changed only in case is one file on some systems.
  return [...left.map((file) => ({ file, text: undefined, isNew: false })), ...changes];
}
