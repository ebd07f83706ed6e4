import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, join, sep } from 'node:path';
import { ConformanceError, messageOf, type Suite } from './suite';

const FOLDERS = ['tests', 'remotes', 'annotations/tests', 'output-tests'];

export function readJson(file: string): unknown {
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
  } catch (cause) {
    throw new ConformanceError(`Cannot read ${file}: ${messageOf(cause)}`, { cause });
  }
}

function readFolder(folder: string, prefix: string): [path: string, content: unknown][] {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.json'));
  return names.map((name) => [`${prefix}/${name.replaceAll(sep, '/')}`, readJson(join(folder, name))]);
}

function readFiles(path: string): [path: string, content: unknown][] {
  if (!existsSync(path)) throw new ConformanceError(`Cannot read the suite ${path}: there is no such file or folder`);
  if (statSync(path).isFile()) return [[`tests/${basename(path)}`, readJson(path)]];
  const present = FOLDERS.filter((folder) => existsSync(join(path, folder)));
  if (present.some((folder) => folder !== 'remotes')) {
    return present.flatMap((folder) => readFolder(join(path, folder), folder));
  }
  return readFolder(path, 'tests').map(([name, content]) => [name.replace(/^tests\/(?=remotes\/)/, ''), content]);
}

/** Reads a checkout of the official suite, a folder that is laid out like its `tests`, or one file of cases. */
export function readSuite(path: string): Suite {
  return { name: path, files: Object.fromEntries(readFiles(path)) };
}
