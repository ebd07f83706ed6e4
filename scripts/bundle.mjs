// Bundles the entry points of one package, as ES modules and as CommonJS.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, transform } from 'esbuild';
import { rollup } from 'rollup';
import { minify } from 'terser';
import { chunking } from './chunks.mjs';
import { inlinedFileOf } from './inlined-libraries.mjs';
import { entryPoints, packages, root } from './workspace.mjs';

/** React Native's Babel preset refuses static blocks. */
export const SYNTAX = { target: 'es2022', supported: { 'class-static-blocks': false } };

const sources = new Map(packages.flatMap(entryPoints).map(({ specifier, source }) => [specifier, source]));
const compiled = new Map();

const tsconfigRaw = readFileSync(join(root, 'tsconfig.json'), 'utf8');

async function compile(file) {
  if (!file.includes('node_modules')) {
    const loader = file.endsWith('.json') ? 'json' : 'ts';
    return (await transform(readFileSync(file, 'utf8'), { ...SYNTAX, format: 'esm', loader, tsconfigRaw })).code;
  }
  // A library comes whole, and one in CommonJS has its exports on its default.
  const options = { ...SYNTAX, format: 'esm', bundle: true, write: false, metafile: true, absWorkingDir: root };
  const { outputFiles, metafile } = await build({ ...options, entryPoints: [file] });
  const [{ exports }] = Object.values(metafile.outputs);
  return { code: outputFiles[0].text, syntheticNamedExports: `${exports}` === 'default' };
}

/** Reads the source. With `isWhole`, the other packages of the workspace are bundled too. */
const workspace = (isWhole) => ({
  name: 'workspace',
  resolveId(specifier, importer) {
    if (!importer) return specifier;
    if (specifier[0] !== '.') return inlinedFileOf(specifier) ?? (isWhole && sources.get(specifier)) ?? false;
    const path = join(dirname(importer), specifier.replace(/\.js$/, ''));
    return [`${path}.ts`, join(path, 'index.ts'), path].find(existsSync);
  },
  load(file) {
    if (!compiled.has(file)) compiled.set(file, compile(file));
    return compiled.get(file);
  },
  // CommonJS requires what it loads later, since Jest has no `import()`. A user's plug-in may be an ES module, though.
  resolveDynamicImport: (specifier) => (typeof specifier === 'string' ? null : false),
  renderDynamicImport: ({ targetModuleId }) => (targetModuleId ? null : { left: 'import(', right: ')' }),
  resolveImportMeta: (name, { format }) =>
    format === 'cjs' && name === 'url' ? 'require("node:url").pathToFileURL(__filename).href' : null,
});

/**
 * Most of an import's time goes into parsing, so the files are minified. Classes keep their names, and the marks by which a
 * bundler drops unused code stay. Node prints the line of an uncaught error, so lines stay short.
 */
const minifying = {
  name: 'minify',
  renderChunk: (code, _, { format }) =>
    minify(code, {
      module: format === 'es',
      toplevel: true,
      keep_classnames: true,
      compress: false,
      format: { ascii_only: true, preserve_annotations: true, max_line_len: 200 },
    }),
};

export async function bundlePackage(pack) {
  const isWhole = pack === packages[0];
  const entries = Object.fromEntries(entryPoints(pack).map(({ name, source }) => [name, source]));
  const command = pack.manifest.bin && { bin: join(pack.directory, 'src', 'bin.ts') };
  for (const [format, extension, input] of [
    ['es', 'js', { ...entries, ...command }],
    ['cjs', 'cjs', entries],
  ]) {
    const bundle = await rollup({
      input,
      plugins: [workspace(isWhole)],
      treeshake: { moduleSideEffects: false },
      onwarn(warning) {
        if (!['CIRCULAR_DEPENDENCY', 'EMPTY_BUNDLE'].includes(warning.code)) throw new Error(warning.message);
      },
    });
    await bundle.write({
      dir: join(pack.directory, 'dist'),
      format,
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunks/[name].${extension}`,
      manualChunks: isWhole ? chunking() : undefined,
      onlyExplicitManualChunks: true,
      hoistTransitiveImports: false,
      minifyInternalExports: isWhole,
      dynamicImportInCjs: false,
      externalLiveBindings: false,
      exports: 'named',
      interop: 'auto',
      plugins: isWhole ? [minifying] : [],
    });
  }
}
