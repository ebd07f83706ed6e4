// Gives Node a version of each shared chunk that loads only what a first verdict needs, and the rest when it is called.
//
// An ES module can load a file on demand only through `createRequire`, which bundlers do not follow. So `imports` in
// package.json gives that version, NAME.first.js, under `node-addons`, which Node alone matches. All others get NAME.js.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { root } from '../workspace.mjs';
import { readStatements, split } from './split.mjs';

const folder = join(root, 'dist', 'shared');
const read = (file) => readFileSync(join(folder, file), 'utf8');

const write = (file, code) => writeFileSync(join(folder, file), code);

/** Node prints the line of an uncaught error, so lines stay short. */
const compact = (code, options) =>
  transformSync(code, { minifyWhitespace: true, lineLimit: 120, target: 'es2022', ...options }).code;

/** Functions keep their names, for stack traces and for the helpers that emitted modules copy. In a script only locals are renamed. */
function writeSplit(stem, extension, code, needed, preamble = '') {
  const { links, first, later } = split(code, needed, `require('./${stem}.later.cjs')`);
  write(`${stem}.${extension}`, preamble + compact(first, { minifyIdentifiers: true, minifySyntax: true }) + links);
  write(`${stem}.later.cjs`, compact(later));
}

const DEFINE_REQUIRE =
  "import { createRequire } from 'node:module';\nconst require = createRequire(import.meta.url);\n";

export function deferRarelyUsed() {
  const profile = execFileSync(process.execPath, [join(root, 'scripts', 'start-up', 'first-verdicts.cjs')], {
    encoding: 'utf8',
  });
  for (const [name, starts] of Object.entries(JSON.parse(profile))) {
    const commonJs = read(`${name}.cjs`);
    const hasRun = ({ start, end }) => starts.some((offset) => offset >= start && offset < end);
    const needed = new Set(
      readStatements(commonJs)
        .filter(hasRun)
        .flatMap(({ names }) => names),
    );

    writeSplit(name, 'cjs', commonJs, needed);
    writeSplit(`${name}.first`, 'js', read(`${name}.js`), needed, DEFINE_REQUIRE);
    // Tools that copy only the files which a program needs, such as Vercel's, match `node`. This leads them to Node's version.
    write(
      `${name}.traced.js`,
      `export * from './${name}.js';\nfunction forNode() {\n  const file = new URL('./${name}.first.js', import.meta.url);\n  return file;\n}`,
    );
  }
}
