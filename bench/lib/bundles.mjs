import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/** A program that uses the lean entry of draft 7 with some features. */
export function leanWith(...features) {
  const use = features.length > 0 ? `export { ${features} } from 'polyschema/features';` : '';
  return `export { compile } from 'polyschema/draft7/lean'; ${use}`;
}

/** Bundles a program for a browser, and gives its text and its sizes in bytes. */
export async function bundle(contents) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) },
    // The workspace's tsconfig would map the packages to their source; users get what is built.
    tsconfigRaw: '{}',
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    logLevel: 'error',
  });
  const [{ contents: code, text }] = outputFiles;
  return { text, warnings, minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
}
