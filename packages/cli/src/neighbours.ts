import { fileURLToPath } from 'node:url';
import { isObject, resolveUri, splitFragment } from '@polyschema/core/toolkit';
import { readDocuments, schemaUri } from '@polyschema/node';

/** The identifiers in a document. One in an example is among them, which costs only a file that is added in vain. */
function identifiersIn(value: unknown, base: string, found: Set<string>): Set<string> {
  if (typeof value !== 'object' || value === null) return found;
  const id = isObject(value) ? (value.$id ?? value.id) : undefined;
  const own = typeof id === 'string' ? resolveUri(splitFragment(id)[0], base) : base;
  if (own !== base) found.add(own);
  for (const part of Object.values(value)) identifiersIn(part, own, found);
  return found;
}

/** The schemas that are worked on together, and so may refer to each other by `$id`. They are read when one is missed. */
export class Neighbours {
  private index: Promise<Map<string, string[]>> | undefined;

  constructor(private readonly listFiles: () => Promise<readonly string[]>) {}

  /** The `file:` URL of the file that has an identifier. */
  async fileOf(uri: string): Promise<string | undefined> {
    this.index ??= this.read();
    const files = (await this.index).get(uri) ?? [];
    if (files.length < 2) return files[0];
    throw new Error(`Several files have this identifier: ${files.join(', ')}`);
  }

  private async read(): Promise<Map<string, string[]>> {
    const index = new Map<string, string[]>();
    for (const file of await this.listFiles()) {
      const [uri] = splitFragment(schemaUri(file));
      if (!uri.startsWith('file:')) continue;
      // A file that cannot be read is reported in its own turn.
      const [document] = await readDocuments(fileURLToPath(uri)).catch(() => []);
      for (const id of identifiersIn(document?.value, resolveUri(uri), new Set())) {
        if (!index.get(id)?.includes(uri) && !index.get(id)?.push(uri)) index.set(id, [uri]);
      }
    }
    return index;
  }
}
