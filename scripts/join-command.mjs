// esbuild makes a file of every set of modules that the same commands share, and Node takes a millisecond or so for each
// file. This joins those that `validate` always loads. What the library's entry points load stays as it is.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';

const STATIC_IMPORT = /^(?:import|export)\b[^'\n]*'\.\/([\w.-]+\.js)';$/gm;
const ANY_IMPORT = /(?:from |import[ (])'\.\/([\w.-]+\.js)'/g;

export async function joinCommand(folder, libraryEntries) {
  function reachedFrom(names, pattern) {
    const reached = new Set(names);
    for (const name of reached) {
      for (const [, imported] of readFileSync(join(folder, name), 'utf8').matchAll(pattern)) reached.add(imported);
    }
    return reached;
  }

  const library = reachedFrom(libraryEntries, ANY_IMPORT);
  const validate = readdirSync(folder).filter((name) => /^validate-\w+\.js$/.test(name));
  const atStart = reachedFrom(['bin.js', ...validate], STATIC_IMPORT);
  const bundle = await rollup({
    input: join(folder, 'bin.js'),
    external: (id) =>
      !(id.startsWith('.') || isAbsolute(id)) || /[\\/]shared[\\/][^\\/]+$/.test(id) || library.has(basename(id)),
    treeshake: { moduleSideEffects: false },
    onwarn: (warning, warn) => warning.code === 'UNUSED_EXTERNAL_IMPORT' || warn(warning),
  });
  const { output } = await bundle.generate({
    dir: folder,
    hoistTransitiveImports: false,
    // A lazy part that only passes on exports would otherwise be folded into bin.js, and so be loaded at once.
    experimentalMinChunkSize: 0,
    // Lazy parts import the joined file while bin.js still awaits them, so the two must stay apart.
    manualChunks: (id) => (basename(id) !== 'bin.js' && atStart.has(basename(id)) ? 'command' : undefined),
  });
  for (const file of bundle.watchFiles) if (basename(file) !== 'bin.js') rmSync(file);
  for (const { fileName, code } of output) writeFileSync(join(folder, fileName), code);
}
