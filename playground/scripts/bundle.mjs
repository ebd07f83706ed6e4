import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('../src', import.meta.url));
const workers = ['analyse', 'convert', 'diagram'].map((name) => `workers/${name}.worker.ts`);

/** Writes the playground to `dist` as static files. */
export async function bundle(outdir = fileURLToPath(new URL('../dist', import.meta.url))) {
  rmSync(outdir, { recursive: true, force: true });
  await build({
    absWorkingDir: source,
    entryPoints: ['index.html', 'icon.svg', 'styles/style.css', 'main.ts', ...workers],
    entryNames: '[name]',
    loader: { '.html': 'copy', '.svg': 'copy' },
    define: { KEYWORDS_SOURCE: JSON.stringify(readFileSync(join(source, 'keywords.ts'), 'utf8')) },
    outdir,
    bundle: true,
    minify: true,
    format: 'esm',
    target: 'es2022',
  });
  return outdir;
}
