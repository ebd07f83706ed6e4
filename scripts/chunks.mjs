// Which files of the all-in-one package hold what. Node takes time for each file, so those that programs validate with
// are few. Yet a dialect's keywords stay apart from those that it does not need, since a bundler cannot drop a keyword.
import { join, relative } from 'node:path';
import { root } from './workspace.mjs';

/** The first pattern that matches the path of a module names its chunk. */
const BY_PATH = {
  kernel: /^core\/(?:kernel\/|lean|features\/(?:unevaluated|dynamic-references)\/)/,
  'early-keywords': /^draft[467]\/(?:keywords|vocabulary|common|annotations)/,
  'later-keywords': /^draft20\d\d\/(?:keywords|vocabulary|inherited)/,
  features:
    /^(?:core|formats|lint)\/(?!toolkit|sources|for-dialects|features\/modules\/(?!restor|plugins|carried\/secrets))|content-steps|fast-deep-equal/,
  'early-dialects': /^draft[467]\/(?:dialect|defer|meta-schemas)/,
  'later-dialects': /^draft20\d\d\/(?:dialect|meta-schemas)/,
  draft3: /^draft3\//,
  v1: /^v1\//,
  openapi: /^openapi\/|^core\/for-dialects\//,
};

/** Any other module joins the first of these chunks whose files load it at once. Rollup places the rest. */
const BY_IMPORTER = {
  'all-in-one': ['src/index.ts'],
  node: ['src/node.ts'],
  command: ['src/bin.ts', 'packages/cli/src/commands/validate.ts', 'packages/node/src/read/json-values.ts'],
};

/** The function that names the chunk of a module, for one build. */
export function chunking() {
  const loaded = {};

  function loadedBy(name, getModuleInfo) {
    if (!loaded[name]) {
      loaded[name] = new Set(BY_IMPORTER[name].map((file) => join(root, file)));
      for (const file of loaded[name])
        for (const next of getModuleInfo(file)?.importedIds ?? []) loaded[name].add(next);
    }
    return loaded[name];
  }

  return (file, { getModuleInfo }) => {
    const path = relative(join(root, 'packages'), file).replaceAll('\\', '/').replace('/src/', '/');
    // These serve one entry point, and stay in its file.
    if (getModuleInfo(file).isEntry || /^(?:draft\d+|v1|openapi)\/(?:compile|document|dialect-of)\.ts$/.test(path))
      return undefined;
    return (
      Object.keys(BY_PATH).find((name) => BY_PATH[name].test(path)) ??
      Object.keys(BY_IMPORTER).find((name) => loadedBy(name, getModuleInfo).has(file))
    );
  };
}
