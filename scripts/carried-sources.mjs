// Writes the source text of the functions that emitted modules carry, so that no bundler has rewritten it by then.
import { join } from 'node:path';
import { build, transformSync } from 'esbuild';
import { parseAst } from 'rollup/parseAst';
import { writeIfChanged } from './files.mjs';
import { root } from './workspace.mjs';

const folder = join(root, 'packages', 'core', 'src', 'features', 'modules');
const NOTICE = '/* fast-deep-equal, MIT licence, copyright (c) 2017 Evgeny Poberezkin */';

const { outputFiles } = await build({
  entryPoints: [join(folder, 'carried.ts')],
  absWorkingDir: root,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  write: false,
});
const code = outputFiles[0].text;

const statements = parseAst(code)
  .body.filter(({ type }) => type !== 'ExportNamedDeclaration')
  .map(({ id, declarations, start, end }) => ({ name: (id ?? declarations[0].id).name, text: code.slice(start, end) }));

const entries = statements.map(({ name, text }) => {
  // As a script, it keeps the names at its top level.
  const source = transformSync(text.replace(/"node_modules\/[^"]*"/, 'library'), { minify: true }).code.trim();
  const words = new Set(source.match(/(?<![\w$.])[\w$]+|(?<=\.\.\.)[\w$]+/g));
  const uses = statements.map((other) => other.name).filter((other) => other !== name && words.has(other));
  return [name, { source: text.includes('fast-deep-equal') ? NOTICE + source : source, uses }];
});

writeIfChanged(
  join(folder, 'carried.generated.ts'),
  `/** Each declaration by its name, in an order in which they can run. */
export const CARRIED_SOURCES: Readonly<Record<string, { source: string; uses: string[] }>> = ${JSON.stringify(Object.fromEntries(entries), null, 2)};
`,
);
