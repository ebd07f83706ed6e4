import { closeSync, openSync, readSync } from 'node:fs';
import { ReadError, syntaxOf } from '@polyschema/node';
import type { Options } from '../command';
import { isWebUrl } from '../locations';
import type { PathTest } from './globs';
import { filesUnder, statsOf } from './walk';

export const excludeOption = {
  exclude: { value: 'GLOB', multiple: true, help: 'Leave out these files and folders; a name matches at any depth' },
} as const satisfies Options;

/** What folders and globs leave out, and what they take in beside the usual files. */
export interface Search {
  readonly isExcluded?: PathTest;
  /** The project's folder, if `.gitignore` is heeded. */
  readonly gitIgnoreFrom?: string;
  /** For the files of a folder that have no known extension. */
  readonly alsoWants?: PathTest;
  /** Whether a glob that ends in `**` takes every file, since the syntax is known. */
  readonly takesAny?: boolean;
}

const SKIPPED_FOLDERS = ['node_modules', '.git'];

/** Markdown is left out: most of it has no front matter. */
export const isDataFile: PathTest = (path) => /\.(?:json[c5l]?|ndjson|ya?ml|toml)(?:\.gz)?$/i.test(path);

const DATA_START = /^(?:[ \t\ufeff]*(?:(?:#|\/\/).*)?\n)*\s*(?:[[{]|---|- |["']?[\w$.-]+["']?(?::\s| ?= ?))/;

/** Tells a `.geojson` or an `.eslintrc` from the source code and the prose beside it. */
function startsLikeData(path: string): boolean {
  if (syntaxOf(path) === 'markdown' || /\.(?:[cm]?[jt]sx?|py|sh)$/.test(path)) return false;
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const head = Buffer.alloc(2048);
    return DATA_START.test(head.toString('utf8', 0, readSync(descriptor, head)).replace(/[\0\r\ufffd]/g, ''));
  } catch {
    // Reading it fails in its turn, with the reason.
    return true;
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

export async function searchExcluding(patterns: readonly string[] = []): Promise<Search> {
  return patterns.length === 0 ? {} : { isExcluded: (await import('./globs')).exclusionTest(patterns) };
}

async function gitIgnoreFor(folder: string, project: string | undefined) {
  if (project === undefined) return undefined;
  const gitIgnore = new (await import('./gitignore')).GitIgnore(folder, project);
  // Whoever names an ignored folder means its files.
  return gitIgnore.ignores(folder, true) ? undefined : gitIgnore;
}

/** The files in a folder or those that match a glob, in order; undefined for an operand that is neither. */
export async function filesOf(operand: string, search: Search = {}): Promise<string[] | undefined> {
  const stats = statsOf(operand);
  if (stats ? !stats.isDirectory() : !/[*?[{]|\(.*\|.*\)/.test(operand) || isWebUrl(operand)) return undefined;
  const glob = stats ? undefined : (await import('./globs')).parseGlob(operand);
  const start = glob?.base ?? operand;
  if (!statsOf(start)?.isDirectory()) return [];
  const isUsual = (path: string) => isDataFile(path) || search.alsoWants?.(path) === true;
  return filesUnder(start, {
    depth: glob?.depth ?? Infinity,
    skippedNames: SKIPPED_FOLDERS.filter((name) => !glob || !operand.split(/[\\/{},]/).includes(name)),
    gitIgnore: await gitIgnoreFor(start, search.gitIgnoreFrom),
    isExcluded: search.isExcluded ?? (() => false),
    wants: (path) =>
      glob
        ? glob.matches(path) && (!glob.isFolder || search.takesAny || isUsual(path) || startsLikeData(path))
        : isUsual(path),
  });
}

/** The same, but an operand that has no files at all is an error. One whose files are all left out is not. */
export async function expand(operand: string, search: Search = {}): Promise<string[] | undefined> {
  const files = await filesOf(operand, search);
  if (
    files?.length !== 0 ||
    (await filesOf(operand, { ...search, isExcluded: undefined, gitIgnoreFrom: undefined }))?.length
  )
    return files;
  throw new ReadError(
    'unreadable',
    statsOf(operand) ? 'The folder has no JSON, YAML or TOML files' : 'No file matches',
  );
}
