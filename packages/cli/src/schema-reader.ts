import type { Engine, LoadContext, Loader, Schema } from '@polyschema/core';
import { createLoader, type LoaderOptions, ReadError, type SourceDocument } from '@polyschema/node';
import { UsageError } from './command';
import type { Neighbours } from './neighbours';
import { Sources } from './sources';

export function parseMap(entries: readonly string[] = []): Record<string, string> {
  const pairs = entries.map((entry) => {
    const [, prefix, folder] = /^([a-z][a-z\d+.-]+:[^=]*)=(.+)$/is.exec(entry) ?? [];
    if (folder === undefined) throw new UsageError(`--map takes URL=DIR, such as https://example.com/schemas/=schemas`);
    return [prefix, folder];
  });
  return Object.fromEntries(pairs);
}

export interface Opening {
  /** Schemas that references find by their identifiers, if nothing else has them. */
  readonly neighbours?: Neighbours;
  /** Changes each document before an engine gets it. */
  readonly onRead?: (document: SourceDocument) => unknown;
}

/** Reads each document once for all the engines of a run, and keeps its text. */
export class SchemaReader {
  readonly sources = new Sources();
  private readonly loader: Loader;

  /** `own` is the loader of a plug-in, which is asked first. */
  constructor(
    options: LoaderOptions,
    own: Loader | undefined,
    private readonly opening: Opening,
  ) {
    const changed = new Map<unknown, unknown>();
    const onRead: LoaderOptions['onRead'] = (reading, uri, origin) => {
      this.sources.record(reading, uri, origin);
      if (!opening.onRead || reading instanceof ReadError || changed.has(reading.value)) return;
      changed.set(reading.value, opening.onRead(reading));
    };
    const standard = createLoader({ ...options, onRead });
    this.loader = async (uri, context) => {
      const document = (await own?.(uri, context)) ?? (await standard(uri, context));
      return changed.get(document) ?? document;
    };
  }

  async read(uri: string): Promise<{ schema: Schema; base: string }> {
    let base = uri;
    const foundAt = (actual: string) => {
      base = actual;
    };
    const schema = await this.loader(uri, { reference: uri, from: undefined, foundAt });
    if (schema === undefined) throw new Error('No schema has this URI; add its file with --ref or --map');
    return { schema: schema as Schema, base };
  }

  /** A neighbour is added whole, since the identifier may be that of a schema inside it. */
  async loadInto(engine: Engine, uri: string, context: LoadContext): Promise<unknown> {
    const [outcome] = await Promise.allSettled([this.loader(uri, context)]);
    if (outcome.status === 'fulfilled' && outcome.value !== undefined) return outcome.value;
    const isLocal = context.from?.document.startsWith('file:') ?? true;
    const file = isLocal ? await this.opening.neighbours?.fileOf(uri) : undefined;
    if (file) engine.add((await this.read(file)).schema, file);
    else if (outcome.status === 'rejected') throw outcome.reason;
    return undefined;
  }
}
