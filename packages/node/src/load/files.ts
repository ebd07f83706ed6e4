import { realpathSync, statSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** The file at a path. Identifiers often leave out the extension, so the usual ones are tried too. */
export function findFile(path: string): string | undefined {
  return ['', '.json', '.yaml', '.yml'].map((extension) => path + extension).find(isFile);
}

/** The file that a relative reference names beside the file at a `file:` URL, or beside the file that it links to. */
export function fileBeside(reference: string, referrer: string): string | undefined {
  if (/^(?:[a-z][a-z\d+.-]*:|[/\\])/i.test(reference)) return undefined;
  try {
    const beside = (base: string | URL) => findFile(fileURLToPath(new URL(reference, base)));
    return beside(referrer) ?? beside(pathToFileURL(realpathSync(new URL(referrer))));
  } catch {
    // The reference has something that no path can have.
    return undefined;
  }
}

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The path for a URI under the longest prefix that is mapped. It never leaves that prefix's folder. */
export function mappedPath(uri: string, map: Readonly<Record<string, string>>): string | undefined {
  const covers = (prefix: string) =>
    uri.startsWith(prefix) && (/[/:]$/.test(prefix) || /^\/|^$/.test(uri.slice(prefix.length)));
  const [prefix] = Object.keys(map)
    .filter(covers)
    .sort((a, b) => b.length - a.length);
  if (prefix === undefined) return undefined;
  const folder = resolve(map[prefix] as string);
  const path = join(folder, decoded(uri.slice(prefix.length)));
  const way = relative(folder, path);
  if (way.split(sep)[0] === '..' || isAbsolute(way) || (way === '' && !isFile(path))) {
    throw new Error(`It names no file in the folder that ${prefix} is mapped to`);
  }
  return path;
}
