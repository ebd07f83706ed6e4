import { basename, resolve } from 'node:path';
import { valueAt } from '@polyschema/core';
import { schemaUri } from '@polyschema/node';
import { isNegation, patternTest, slashed, wayFrom } from '../files/globs';
import type { Schemas } from '../schemas';

export interface CatalogEntry {
  readonly name: string;
  readonly uri: string;
}

interface Listed extends CatalogEntry {
  matches(way: string): boolean;
}

/** A pattern may start at any depth, and one with `!` before it takes files away. */
function testOf(patterns: readonly string[]): Listed['matches'] {
  const testFor = (pattern: string) => {
    if (/^[\w.-]+$/.test(pattern)) return (way: string) => basename(way) === pattern;
    return patternTest(`**/${pattern.replace(/^(?:\.?\/|\*\*\/)+/, '')}`);
  };
  const wanted = patterns.filter((pattern) => !isNegation(pattern)).map(testFor);
  const unwanted = patterns.filter(isNegation).map((pattern) => testFor(pattern.slice(1)));
  return (way) => wanted.some((test) => test(way)) && !unwanted.some((test) => test(way));
}

function entriesOf(catalog: unknown, base: string): Listed[] {
  const entries = valueAt(catalog, ['schemas']);
  if (!Array.isArray(entries)) throw new Error('This is no catalog: it has no list under "schemas"');
  return entries.map((entry, index): Listed => {
    const [name, url, patterns = []] = ['name', 'url', 'fileMatch'].map((key) => valueAt(entry, [key]));
    const arePatterns = Array.isArray(patterns) && patterns.every((pattern) => typeof pattern === 'string' && pattern);
    if (typeof url !== 'string' || !URL.canParse(url, base) || !arePatterns) {
      throw new Error(`/schemas/${index} of the catalog needs a URL as "url", and a list of patterns as "fileMatch"`);
    }
    const uri = new URL(url, base).href;
    if (uri.startsWith('file:') && !base.startsWith('file:')) {
      throw new Error(`/schemas/${index} names a local file, which a catalog from the network cannot`);
    }
    return { name: typeof name === 'string' ? name : url, uri, matches: testOf(patterns) };
  });
}

/** Schemas by file name, from lists in the format of SchemaStore's catalog. */
export class Catalogs {
  private constructor(
    private readonly lists: readonly Listed[][],
    private readonly root: string,
  ) {}

  /** Patterns are held against a file's path from `root`, so that the folders around a project match nothing. */
  static async load(locations: readonly string[], schemas: Schemas, root: string): Promise<Catalogs> {
    const lists = locations.map((location) => {
      const uri = schemaUri(location);
      return schemas.sources.placing(uri, async () => {
        const { schema, base } = await schemas.reader.read(uri);
        return entriesOf(schema, base);
      });
    });
    return new Catalogs(await Promise.all(lists), root);
  }

  /** The different schemas that the first catalog with any has for a file. */
  entriesFor(path: string): CatalogEntry[] {
    const way = wayFrom(this.root, path) ?? slashed(resolve(path)).replace(/^\//, '');
    for (const list of this.lists) {
      const found = list.filter(({ matches }) => matches(way));
      if (found.length > 0) return [...new Map(found.map((entry) => [entry.uri, entry])).values()];
    }
    return [];
  }
}
