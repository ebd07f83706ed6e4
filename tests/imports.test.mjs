import { dirname, join, relative } from 'node:path';
import { dialects, drafts } from '@polyschema/dialects';
import { expect, test } from 'vitest';
import { INLINED } from '../scripts/inlined-libraries.mjs';
import { packages, root } from '../scripts/workspace.mjs';
import { cyclesIn, importsWithin, sourcesOf } from './import-graph.mjs';

const DRAFTS = Object.keys(drafts);

/** The workspace packages that each may import; `node:` stands for Node's own modules. */
const ALLOWED = {
  core: [],
  formats: ['core'],
  types: ['core'],
  lint: ['core'],
  keywords: ['core'],
  languages: ['core'],
  ...Object.fromEntries(
    DRAFTS.map((draft, index) => [draft, ['core', 'formats', 'types', 'lint', ...DRAFTS.slice(1, index)]]),
  ),
  draft3: ['core', 'formats', 'types', 'lint', 'draft4'],
  openapi: ['core', 'formats', 'types', 'lint', ...DRAFTS],
  dialects: ['core', ...DRAFTS, 'openapi'],
  tools: ['core', 'dialects', ...DRAFTS],
  ajv: ['core', 'keywords', ...DRAFTS],
  adapters: ['core', 'ajv', 'keywords', ...DRAFTS, 'openapi'],
  node: ['core', 'node:'],
  'test-suite': ['core', 'dialects', ...DRAFTS, 'node:'],
  cli: ['core', 'dialects', 'formats', ...DRAFTS, 'openapi', 'tools', 'node', 'test-suite', 'node:'],
};

/** The folders of the core, lowest first. */
const LAYERS = ['base', 'runtime', 'steps', 'schema', 'plan', 'rules', 'evaluate', 'generate', 'results', 'api'];

/** The type of an array or an object holds the types of its subschemas, so these are recursive by nature. */
const ALLOWED_CYCLES = { 'packages/types': ['arrays.ts, infer.ts, objects.ts'] };

/** Files of one layer of the core may import each other. The stand-in for Ajv has no layers: its parts refer to the instance. */
const WITH_CYCLES = ['packages/core', 'packages/ajv'];

const [allInOne, ...workspace] = packages;
const core = workspace.find(({ folder }) => folder === 'packages/core');
const playground = { folder: 'playground', directory: join(root, 'playground') };

function isAllowed({ directory, manifest }, file, specifier) {
  if (specifier.startsWith('.')) return !relative(directory, join(dirname(file), specifier)).startsWith('..');
  const allowed = ALLOWED[manifest.name.split('/')[1]];
  if (specifier.startsWith('node:')) return allowed.includes('node:');
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier);
  if (INLINED.has(name)) return name in (manifest.devDependencies ?? {});
  // The package that stands in for Ajv must work by itself, so it bundles what it uses of the workspace.
  const declared = manifest.name === '@polyschema/ajv' ? manifest.devDependencies : manifest.dependencies;
  if (!declared?.[name]) return false;
  // The all-in-one package bundles the workspace, so it must depend on every outside package too.
  return name.startsWith('@polyschema/')
    ? allowed.includes(name.split('/')[1])
    : name in allInOne.manifest.dependencies;
}

test.each(workspace)('$folder imports only what it may, and what it declares', (pack) => {
  const forbidden = sourcesOf(pack).flatMap(({ file, specifiers }) =>
    specifiers.filter((specifier) => !isAllowed(pack, file, specifier)).map((specifier) => `${file}: ${specifier}`),
  );
  expect(forbidden).toEqual([]);
});

test("the core's folders are layers: none imports from a higher one, not even a type", () => {
  // The entry points, which are in no folder, stand above all.
  const layerOf = (path) => (path.includes('/') ? LAYERS.indexOf(path.split('/')[0]) : LAYERS.length);
  const imports = importsWithin(core);
  expect(imports.flat().filter((path) => layerOf(path) === -1)).toEqual([]);
  expect(imports.filter(([from, to]) => layerOf(from) < layerOf(to))).toEqual([]);
});

test.each([...packages, playground].filter(({ folder }) => !WITH_CYCLES.includes(folder)))(
  '$folder has no cycle among its files or its folders',
  (pack) => expect(cyclesIn(importsWithin(pack))).toEqual(ALLOWED_CYCLES[pack.folder] ?? []),
);

test.each([
  ['a.ts>b.ts b.ts>c.ts a.ts>c.ts', []],
  ['a.ts>b.ts b.ts>c.ts c.ts>a.ts c.ts>d.ts', ['a.ts, b.ts, c.ts']],
  ['x/a.ts>y/b.ts y/c.ts>x/d.ts', ['x/, y/']],
  ['x/a.ts>b.ts b.ts>x/y/c.ts', ['b.ts, x/']],
  ['x/a.ts>x/b.ts x/b.ts>x/a.ts', ['x/a.ts, x/b.ts']],
])('the cycles in %s are %j', (imports, expected) => {
  expect(cyclesIn(imports.split(' ').map((pair) => pair.split('>')))).toEqual(expected);
});

test('the core names no keyword but $schema', () => {
  // These keywords are also plain words, which the core uses for its own steps, fields and types.
  const plainWords = [
    'type',
    'pattern',
    'format',
    'items',
    'required',
    'contains',
    'not',
    'default',
    'multipleOf',
    'properties',
    'discriminator',
    'extends',
  ];
  const keywords = new Set(
    dialects.flatMap((dialect) => [...dialect.keywords.keys()]).filter((name) => !plainWords.includes(name)),
  );
  const named = sourcesOf(core).flatMap(({ text }) => [...text.matchAll(/'([\w$]+)'/g)].map(([, word]) => word));
  expect(named.filter((word) => keywords.has(word))).toEqual([]);
});
