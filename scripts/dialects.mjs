// What follows from the list in packages/dialects: the files that must be committed, as they should be.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './workspace.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');

/** The names of the packages that the list imports dialects from. */
export const dialectPackages = [
  ...read('packages/dialects/src/index.ts').matchAll(/^import \{[^}]*\} from '@polyschema\/(.+)';$/gm),
].map(([, name]) => name);

function changedManifest(path, change) {
  const manifest = JSON.parse(read(path));
  change(manifest);
  return [path, `${JSON.stringify(manifest, null, 2)}\n`];
}

function dependOnAll(dependencies) {
  for (const name of dialectPackages) dependencies[`@polyschema/${name}`] = 'workspace:^';
}

function exportAll({ exports }) {
  const { './package.json': last } = exports;
  delete exports['./package.json'];
  for (const name of dialectPackages.flatMap((dialect) => [dialect, `${dialect}/lean`])) {
    exports[`./${name}`] = {
      import: { types: `./dist/${name}.d.ts`, default: `./dist/${name}.js` },
      require: { types: `./dist/${name}.d.cts`, default: `./dist/${name}.cjs` },
    };
  }
  exports['./package.json'] = last;
}

/** One row for the keywords that the same dialects have. */
function keywordTable(dialects) {
  const row = (cells) => `| ${cells.join(' | ')} |\n`;
  const groups = new Map();
  for (const name of new Set(dialects.flatMap(({ keywords }) => [...keywords.keys()]))) {
    const marks = dialects.map(({ keywords }) => (keywords.has(name) ? 'yes' : '')).join(' | ');
    groups.set(marks, [...(groups.get(marks) ?? []), `\`${name}\``]);
  }
  const header = ['Keywords', ...dialects.map(({ name }) => name)];
  return [header, header.map(() => '---'), ...[...groups].map(([marks, names]) => [names.join(', '), marks])]
    .map(row)
    .join('');
}

/** Each as its path and its text. The argument is what `@polyschema/dialects` exports. */
export function filesFollowing({ dialects, drafts }) {
  const inOrder = [...new Set([...Object.values(drafts).map(({ dialect }) => dialect), ...dialects])];
  return [
    changedManifest('package.json', exportAll),
    changedManifest('packages/dialects/package.json', ({ dependencies }) => dependOnAll(dependencies)),
    changedManifest('examples/package.json', ({ devDependencies }) => dependOnAll(devDependencies)),
    ['docs/keywords.md', read('docs/keywords.md').replace(/^(?:\|.*\n)+/m, () => keywordTable(inOrder))],
  ];
}
