// The texts of the files that `compile` writes.

import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { ModuleOptions, Validator } from '@polyschema/core';
import { generateModules } from '@polyschema/core/toolkit';
import { formatSources } from '@polyschema/formats/sources';
import { languageSources } from '@polyschema/languages/sources';
import { declareTypes } from '@polyschema/tools/declarations';
import { isPluginFile } from '../engine-options';
import { isWebUrl } from '../locations';
import { commonFolder } from '../schema-files';
import type { Sources } from '../sources';
import { SHARED } from './entries';

export interface Target {
  readonly validator: Validator;
  readonly name: string;
  readonly file: string;
}

export interface Wishes extends ModuleOptions {
  readonly format: 'esm' | 'cjs';
  /** Whether the types let a number be a `bigint` or an `ExactNumber`. */
  readonly exactNumbers: boolean;
  /** The folder of modules that share a file. */
  readonly folder: string | undefined;
}

export interface Emitted {
  /** By file; each module comes before its types. */
  readonly texts: Map<string, string>;
  readonly notes: readonly (readonly [file: string, note: string])[];
}

export function extensionOf(format: Wishes['format']): string {
  return format === 'esm' ? '.mjs' : '.cjs';
}

/** How a module in a folder imports a file. `import` takes a URL, and `require` a path. */
function specifierFrom(folder: string, file: string, format: Wishes['format']): string {
  const way = relative(folder, resolve(file));
  if (isAbsolute(way)) return format === 'esm' ? pathToFileURL(way).href : way;
  const path = way
    .split(sep)
    .join('/')
    .replace(/^(?!\.\.\/)/, './');
  return format === 'esm' ? path.replace(/[%#?]/g, encodeURIComponent) : path;
}

export function emit(targets: readonly Target[], { exactNumbers, folder, ...options }: Wishes): Emitted {
  const { format } = options;
  const shared = folder === undefined ? undefined : join(folder, SHARED + extensionOf(format));
  const pluginsFrom = (file: string) =>
    (options.plugins ?? []).map((plugin) =>
      isPluginFile(plugin) ? specifierFrom(dirname(file), plugin, format) : plugin,
    );
  const generated = generateModules(
    targets.map(({ validator, name, file }) => ({
      validator,
      fallbackName: name,
      wayToShared: shared && specifierFrom(dirname(file), shared, format),
      plugins: pluginsFrom(file),
    })),
    { ...options, plugins: pluginsFrom(shared ?? '.'), sources: new Map([...formatSources, ...languageSources()]) },
    (roots, reserved) =>
      declareTypes(
        roots.map((root) => ({ ...root, ...(!exactNumbers && { reading: {} }) })),
        reserved,
      ),
  );
  const files = generated.modules.map((module, index) => ({ ...module, file: targets[index]?.file as string }));
  const texts = new Map<string, string>();
  for (const { file, code, types } of shared ? [...files, { ...generated.shared, file: shared }] : files)
    texts.set(file, code).set(file.replace(/([cm]?)js$/, 'd.$1ts'), types);
  return { texts, notes: files.flatMap(({ file, notes }) => notes.map((note) => [file, note] as const)) };
}

/**
 * Errors name a schema without an identifier by its file. This makes those names relative, so that the modules are the
 * same on every machine. A schema that spells such an address itself must stay as it is, and then all do.
 */
export function withRelativeAddresses({ texts, notes }: Emitted, sources: Sources): Emitted {
  const files = sources.files().filter((file) => !isWebUrl(file));
  const prefix = pathToFileURL(join(commonFolder(files), sep)).href;
  const spellsIt = (value: unknown): boolean =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flat().some(spellsIt)
      : typeof value === 'string' && value.includes(prefix);
  if (files.length === 0 || [...sources.all()].some(({ value }) => spellsIt(value))) return { texts, notes };
  return { texts: new Map([...texts].map(([file, text]) => [file, text.replaceAll(prefix, '')])), notes };
}
