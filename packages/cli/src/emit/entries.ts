// The validators that get a module, each under the name of its file.

import { basename, dirname, relative, resolve, sep } from 'node:path';
import { parsePointer, type Validator } from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { schemaUri } from '@polyschema/node';
import { typedSchemasIn } from '@polyschema/tools/types';
import { isWebUrl } from '../locations';
import { commonFolder } from '../schema-files';
import type { Schemas } from '../schemas';

export interface Entry {
  readonly validator: Validator;
  /** The folders and the name of its file, without an extension. */
  readonly path: readonly string[];
}

/** The name of the file for what the modules share. No module gets it. */
export const SHARED = '_shared';

/** It is safe on every file system, and in a specifier. */
function fileNameFor(text: string): string {
  const name =
    text
      .replace(/[^\p{L}\p{N}_.-]+/gu, '_')
      .replace(/^\.+|\.+$/g, '_')
      .slice(0, 100) || '_';
  return /^(?:con|prn|aux|nul|com\d|lpt\d)(?:\.|$)|\.d$/i.test(name) ? `${name.replaceAll('.', '_')}_` : name;
}

/** What a schema is called: the last key of its fragment, or else its file's name without `.schema.json`. */
export function nameOf(location: string): string {
  const [address, fragment] = splitFragment(schemaUri(location));
  const file = decodeURIComponent(basename(new URL(address).pathname));
  return (
    parsePointer(fragment).at(-1) || fragment || file.replace(/(?:\.schema)?\.(?:json[c5]?|ya?ml|toml)(?:\.gz)?$/i, '')
  );
}

/** Names that differ only in case are one file on some systems. */
function withoutClashes(entries: readonly Entry[]): Entry[] {
  const taken = new Set<string>();
  return entries.map(({ validator, path }) => {
    const [folders, name] = [path.slice(0, -1).map(fileNameFor), fileNameFor(path.at(-1) as string)];
    for (let count = name.toLowerCase() === SHARED ? 2 : 1; ; count++) {
      const own = [...folders, count === 1 ? name : `${name}-${count}`];
      if (taken.size < taken.add(own.join('/').toLowerCase()).size) return { validator, path: own };
    }
  });
}

/** One for each schema, or for each component of an OpenAPI document. They keep the folders that tell them apart. */
export async function entriesOf(schemas: Schemas, locations: readonly string[]): Promise<Entry[]> {
  schemas.shareEngines();
  const fileOf = (location: string) => (isWebUrl(location) ? undefined : schemas.sources.nameOf(schemaUri(location)));
  // All are read first, so that they can refer to each other by their identifiers.
  const prepared = [];
  for (const location of locations) prepared.push(await schemas.prepare(schemaUri(location)));
  const base = commonFolder(locations.flatMap((location) => fileOf(location) ?? []));
  const entries: Entry[] = [];
  for (const [index, { engine, uri, sources }] of prepared.entries()) {
    const location = locations[index] as string;
    const file = fileOf(location);
    const folders = file
      ? relative(base, dirname(resolve(file)))
          .split(sep)
          .filter(Boolean)
      : [];
    await sources.placing(uri, async () => {
      const { components } = typedSchemasIn(engine.inspect(uri).root);
      if (components.length === 0)
        entries.push({ validator: await engine.load(uri), path: [...folders, nameOf(location)] });
      for (const fragment of components) {
        const name = parsePointer(splitFragment(fragment)[1]).at(-1) as string;
        const validator = await engine.load(splitFragment(uri)[0] + fragment);
        entries.push({ validator, path: locations.length > 1 ? [...folders, nameOf(location), name] : [name] });
      }
    });
  }
  return withoutClashes(entries);
}
