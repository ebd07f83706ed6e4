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
  features: ['core', 'formats', 'lint', 'draft4'],
  dialects: ['core', ...DRAFTS, 'openapi'],
  tools: ['core', 'dialects', ...DRAFTS],
  ajv: ['core', 'keywords', ...DRAFTS],
  adapters: ['core', 'ajv', 'keywords', ...DRAFTS, 'openapi'],
  node: ['core', 'node:'],
  'test-suite': ['core', 'dialects', ...DRAFTS, 'node:'],
  cli: ['core', 'dialects', 'formats', 'languages', ...DRAFTS, 'openapi', 'tools', 'node', 'test-suite', 'node:'],
};

/** The folders of the kernel, lowest first. */
const LAYERS = ['values', 'schema', 'plan', 'rules', 'kinds', 'engine'];

/** What the folder of a feature imports besides the kernel and `walking`. A program that uses it pays for these too. */
const BUILT_ON = {
  annotations: ['errors', 'generator'],
  asynchronous: ['errors'],
  checking: ['document-dialects', 'errors', 'warnings'],
  codegen: ['fast-choices', 'generator'],
  errors: ['fast-choices'],
  'fast-errors': ['errors', 'generator'],
  'javascript-values': ['exact-numbers'],
  normalizing: ['errors', 'exact-numbers', 'generator', 'unevaluated'],
  output: ['annotations', 'errors'],
  'standard-schema': ['errors', 'inspection'],
  warnings: ['errors'],
};

/** The type of an array or an object holds the types of its subschemas, so these are recursive by nature. */
const ALLOWED_CYCLES = { 'packages/types': ['arrays.ts, infer.ts, objects.ts'] };

/** Files of one folder of the core may import each other. The stand-in for Ajv has no layers: its parts refer to the instance. */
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

test("the kernel's folders are layers: none imports from a higher one or from outside, not even a type", () => {
  const layerOf = (path) => (path.startsWith('kernel/') ? LAYERS.indexOf(path.split('/')[1]) : LAYERS.length);
  const imports = importsWithin(core);
  expect(imports.flat().filter((path) => layerOf(path) === -1)).toEqual([]);
  expect(imports.filter(([from, to]) => layerOf(from) < layerOf(to))).toEqual([]);
});

test('the generator imports only the kernel, and a feature only what it is built on', () => {
  const folderOf = (path) => path.replace(/^features\//, '').split('/')[0];
  const found = {};
  for (const [from, to] of importsWithin(core).filter(([path]) =>
    /^(?:features|generator|for-dialects)\//.test(path),
  )) {
    const [own, other] = [from, to].map(folderOf);
    // A module must be able to hold whatever a validator has.
    if (own === 'modules' || other === own || other === 'kernel') continue;
    if (other !== 'walking' || own === 'generator' || own === 'for-dialects')
      found[own] = [...new Set([...(found[own] ?? []), other])].sort();
  }
  expect(found).toEqual(BUILT_ON);
});

test('the code of the core names no draft and no option of Ajv', () => {
  const code = sourcesOf(core).map(({ text }) => text.replace(/\/\*\*[\s\S]*?\*\/|^\s*\/\/.*/gm, ''));
  expect(
    code.join('').match(/draft[-/]?\d+|20(?:19|20)-\d\d|openapi|\bajv|coerceTypes|useDefaults|allErrors/gi),
  ).toBeNull();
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
