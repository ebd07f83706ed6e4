// What the source files of a package import. Imports of types, re-exports and `import()` count like any other.
import { readdirSync, readFileSync } from 'node:fs';
import { join, posix, sep } from 'node:path';
import ts from 'typescript';

/** `path` is from the package's `src`, with slashes. */
export function sourcesOf({ directory }) {
  const names = readdirSync(join(directory, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  return names.map((name) => {
    const file = join(directory, 'src', name);
    const text = readFileSync(file, 'utf8');
    const specifiers = ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName);
    return { file, path: name.replaceAll(sep, '/'), text, specifiers };
  });
}

/** `[from, to]` for each import of one of the package's source files by another. */
export function importsWithin(pack) {
  const sources = sourcesOf(pack);
  const paths = new Set(sources.map(({ path }) => path));
  return sources.flatMap(({ path, specifiers }) =>
    specifiers
      .filter((specifier) => specifier.startsWith('.'))
      .map((specifier) => posix.join(posix.dirname(path), specifier).replace(/\.[jt]s$/, ''))
      .map((stem) => [`${stem}.ts`, posix.join(stem, 'index.ts')].find((target) => paths.has(target)))
      .filter((target) => target !== undefined)
      .map((target) => [path, target]),
  );
}

/** The two files or folders, side by side in one folder, that an import runs between. */
function neighboursOf(paths) {
  const [from, to] = paths.map((path) => path.split(/(?<=\/)/));
  const parting = from.findIndex((name, index) => name !== to[index]);
  return [from, to].map((names) => names.slice(0, parting + 1).join(''));
}

/** Each group of files and folders that import each other. Seen from outside, a folder is one thing. */
export function cyclesIn(imports) {
  const edges = imports.map(neighboursOf);
  const reached = new Map(edges.map(([start]) => [start, new Set()]));
  for (const [from, to] of edges) reached.get(from).add(to);
  for (const all of reached.values()) for (const next of all) for (const far of reached.get(next) ?? []) all.add(far);
  const groups = [...reached].map(([start, all]) => [...all].filter((other) => reached.get(other)?.has(start)));
  return [...new Set(groups.filter((group) => group.length > 0).map((group) => group.sort().join(', ')))];
}
