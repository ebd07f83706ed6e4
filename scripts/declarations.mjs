// The compiler runs for the whole workspace at once; each package's declarations are then only bundled.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'tsup';
import { runNode } from './run.mjs';
import { entryPoints, root } from './workspace.mjs';

let emitted;

function emitAll() {
  const folder = mkdtempSync(join(root, '.declarations-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  const config = join(folder, 'tsconfig.json');
  const compilerOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    rootDir: root,
    outDir: '.',
  };
  // The packages come last and alone, or the compiler would import the types that it infers for them from `polyschema`.
  for (const include of [['../src'], ['../packages/*/src', '../test-suite/src']]) {
    writeFileSync(config, JSON.stringify({ extends: '../tsconfig.json', compilerOptions, include }));
    runNode(['node_modules/typescript/bin/tsc', '-p', config]);
  }
  return folder;
}

/** The working directory must be the package's, since tsup leaves out the dependencies that it finds there. */
export async function writeDeclarations(pack) {
  emitted ??= emitAll();
  const outDir = join(pack.directory, 'dist');
  const entry = Object.fromEntries(
    entryPoints(pack).map(({ name, source }) => [
      name,
      join(emitted, relative(root, source)).replace(/\.ts$/, '.d.ts'),
    ]),
  );
  const dts = { only: true, compilerOptions: { baseUrl: emitted } };
  await build({
    config: false,
    tsconfig: join(root, 'tsconfig.json'),
    silent: true,
    outDir,
    entry,
    format: 'esm',
    dts,
  });
  for (const name of readdirSync(outDir, { recursive: true }).filter((file) => file.endsWith('.d.ts'))) {
    let text = readFileSync(join(outDir, name), 'utf8');
    // The dialects add to interfaces of the core, which in the all-in-one package goes by another name.
    const core = `'${dirname(name) === '.' ? '.' : '..'}/core.js'`;
    if (pack.folder === '.')
      text = text.replaceAll("declare module '@polyschema/core'", `import ${core};\ndeclare module ${core}`);
    writeFileSync(join(outDir, name), text);
    writeFileSync(
      join(outDir, name.replace(/ts$/, 'cts')),
      text.replace(/((?:from|import|module) '\.\.?\/[^']+)\.js'/g, "$1.cjs'"),
    );
  }
}
