import { existsSync } from 'node:fs';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';

/** Tells of a path, which is absolute or starts at the working directory. */
export type PathTest = (path: string) => boolean;

export interface Glob {
  /** The folder that all its files are in. */
  readonly base: string;
  /** How many levels below that they can be. */
  readonly depth: number;
  /** Whether it ends in `**`, and so names folders, not files. */
  readonly isFolder: boolean;
  readonly matches: PathTest;
}

export const slashed = (path: string) => (sep === '/' ? path : path.replaceAll(sep, '/'));

/** A `!` at the start takes files away, but `!(a|b)` is a pattern. */
export const isNegation = (pattern: string) => /^!(?!\()/.test(pattern);

/** The way from a folder to a path, with slashes; undefined if the path is not in it. */
export function wayFrom(folder: string, path: string): string | undefined {
  const way = slashed(relative(folder, path));
  return /^\.\.(?:\/|$)/.test(way) || isAbsolute(way) ? undefined : way;
}

/** Names that start with a dot match like any other. Parentheses are a choice, as in `(a|b)`, or mean themselves. */
export function patternTest(pattern: string): (way: string) => boolean {
  const literal = pattern.replace(/\\.|[()|]/g, (found) => (found.length > 1 ? found : `\\${found}`));
  const isMatch = picomatch([...new Set([pattern, literal])], { dot: true, nonegate: true, posix: true });
  return (way) => isMatch(way);
}

/** A first part that exists, such as `app/[id]`, is that folder and no pattern. */
export function parseGlob(pattern: string, folder = '.'): Glob {
  const segments = slashed(pattern)
    .replace(/(?<=.)\/$/, '')
    .split('/');
  let base = isAbsolute(pattern) ? `${segments.shift()}/` : folder;
  const isLiteral = (name: string) => !/[*?[{(\\]/.test(name) || existsSync(join(base, name));
  while (segments.length > 1 && isLiteral(segments[0] as string)) base = join(base, segments.shift() as string);
  const rest = segments.join('/') || '.';
  const isName = segments.length === 1 && isLiteral(rest);
  const [test, target] = [patternTest(rest), resolve(base, rest)];
  return {
    base,
    depth: rest.includes('**') ? Infinity : segments.length,
    isFolder: segments.at(-1) === '**',
    matches(path) {
      if (isName) return resolve(path) === target;
      const way = wayFrom(base, path);
      return Boolean(way) && test(way as string);
    },
  };
}

/** As in `.gitignore`, a pattern without a slash is a name at any depth, and a folder takes its files with it. */
export function exclusionTest(patterns: readonly string[], folder = '.'): PathTest {
  const tests = patterns.flatMap((given): PathTest[] => {
    const pattern = slashed(given).replace(/(?<=.)\/$/, '');
    if (pattern.includes('/')) return [pattern, `${pattern}/**`].map((each) => parseGlob(each, folder).matches);
    const isName = patternTest(pattern);
    const namesOf = (path: string) => slashed(relative(folder, path)).split('/');
    return [(path) => namesOf(path).some((name) => name !== '' && name !== '..' && isName(name))];
  });
  return (path) => tests.some((test) => test(path));
}
