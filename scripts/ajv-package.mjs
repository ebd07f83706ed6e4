// @polyschema/ajv takes the place of `ajv`, so it has Ajv's files and, like Ajv, is CommonJS alone: a program that both
// imports and requires it gets one copy. All code is in dist/bundle.js, and every other file passes on a part of that.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { SYNTAX } from './bundle.mjs';
import { writeDeclarations } from './declarations.mjs';
import { inlineLibraries, writeLicences } from './inlined-libraries.mjs';
import { root } from './workspace.mjs';

const dist = join(root, 'packages', 'ajv', 'dist');
const CLASSES = { ajv: 'Ajv', 2019: 'Ajv2019', 2020: 'Ajv2020' };

function write(file, lines) {
  mkdirSync(dirname(join(dist, file)), { recursive: true });
  writeFileSync(join(dist, file), `${lines.join('\n')}\n`);
}

const toDist = (file) => '../'.repeat(file.split('/').length - 1) || './';

/** A folder's index is also written beside the folder, since `exports` does not look for one. */
const namesOf = (path) => new Set([path, path.replace(/\/index$/, '')]);

/** Each export is assigned by name, which is how Node finds those of a CommonJS module for `import`. */
function writeModule(file, table, path, exported) {
  write(`${file}.js`, [
    "'use strict';",
    `const all = require('${toDist(file)}bundle.js').${table}['${path}'];`,
    ...(table === 'callable' ? ['module.exports = exports = all.default;'] : []),
    "Object.defineProperty(exports, '__esModule', { value: true });",
    ...Object.keys(exported).map((name) => `exports.${name} = all.${name};`),
  ]);
}

/** What is there only so that plug-ins load has no more of a type than `any`. */
function writeModuleTypes(file, path, exported, typeNames) {
  const name = CLASSES[path];
  const untyped = Object.keys(exported).filter((each) => each !== 'default' && !typeNames.includes(each));
  const typed = typeNames.filter(
    (each) => each !== name && (each in exported || !Object.values(CLASSES).includes(each)),
  );
  const members = [
    ...typed.map((each) => `export import ${each} = types.${each};`),
    ...untyped.flatMap((each) => [`export const ${each}: any;`, `export type ${each} = any;`]),
  ];
  const head = `import * as types from '${toDist(file)}index.js';`;
  if (name) {
    const body = [`export { ${name}, ${name} as default };`, ...members].map((line) => `  ${line}`);
    write(`${file}.d.ts`, [
      head,
      `declare class ${name} extends types.${name} {}`,
      `declare namespace ${name} {`,
      ...body,
      '}',
      `export = ${name};`,
    ]);
  } else {
    const isTyped = path === 'core' || path === 'types/index';
    const own = members.filter((line) => isTyped || !line.includes('types.'));
    const fallback = exported.default ? ['declare const main: any;', 'export default main;'] : [];
    write(`${file}.d.ts`, [head, ...own, ...(path === 'core' ? ['export default types.Ajv;'] : fallback)]);
  }
}

function declaredNames() {
  const [, list] = /^export \{([^}]*)\};\s*$(?![\s\S])/m.exec(readFileSync(join(dist, 'index.d.ts'), 'utf8'));
  return list
    .split(',')
    .map((entry) => entry.trim().split(' ').at(-1))
    .filter((name) => name !== 'default');
}

export async function buildAjvPackage(pack, withTypes) {
  await build({
    entryPoints: [join(pack.directory, 'src', 'modules', 'table.ts')],
    outfile: join(dist, 'bundle.js'),
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    format: 'cjs',
    ...SYNTAX,
    plugins: [inlineLibraries],
  });
  writeLicences(pack);
  if (withTypes) {
    await writeDeclarations(pack);
    renameSync(join(dist, 'index.d.mts'), join(dist, 'index.d.ts'));
  }
  const typeNames = withTypes && declaredNames();
  const bundle = createRequire(import.meta.url)(join(dist, 'bundle.js'));
  for (const table of ['callable', 'plain']) {
    for (const [path, exported] of Object.entries(bundle[table])) {
      for (const file of namesOf(path)) {
        writeModule(file, table, path, exported);
        if (typeNames) writeModuleTypes(file, path, exported, typeNames);
      }
    }
  }
  for (const [name, schema] of Object.entries(bundle.metaSchemas())) {
    write(`refs/${name}.json`, [JSON.stringify(schema)]);
    write(`refs/${name}.js`, [`module.exports = require('./${name.split('/').at(-1)}.json');`]);
  }
}
