import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { dialects, drafts } from '@polyschema/dialects';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { INLINED } from '../scripts/inlined-libraries.mjs';
import { packages } from '../scripts/workspace.mjs';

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

const [allInOne, ...workspace] = packages;

function sourcesOf({ directory }) {
  const names = readdirSync(join(directory, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
  return names.map((name) => join(directory, 'src', name)).map((file) => ({ file, text: readFileSync(file, 'utf8') }));
}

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
  const forbidden = sourcesOf(pack).flatMap(({ file, text }) =>
    ts
      .preProcessFile(text)
      .importedFiles.filter(({ fileName }) => !isAllowed(pack, file, fileName))
      .map(({ fileName }) => `${file}: ${fileName}`),
  );
  expect(forbidden).toEqual([]);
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
  const core = workspace.find(({ folder }) => folder === 'packages/core');
  const named = sourcesOf(core).flatMap(({ text }) => [...text.matchAll(/'([\w$]+)'/g)].map(([, word]) => word));
  expect(named.filter((word) => keywords.has(word))).toEqual([]);
});
