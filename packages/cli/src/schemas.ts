import {
  createEngine,
  type Engine,
  type EngineOptions,
  type Loader,
  type Schema,
  SchemaError,
  type Validator,
} from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { createLoader, schemaUri } from '@polyschema/node';
import { dialectOf } from '@polyschema/openapi';
import { UsageError } from './command';
import { type EngineFlags, engineOptionsFrom } from './engine-options';
import { expand } from './files';
import { Sources } from './sources';

export interface PreparedSchema {
  readonly engine: Engine;
  /** What the engine was made with. */
  readonly options: EngineOptions;
  /** The schema's name in the engine, with its fragment if it has one. */
  readonly uri: string;
  /** The whole document that the schema is in. */
  readonly document: Schema;
  readonly sources: Sources;
}

/** Its engine holds all that it refers to. */
export interface LoadedSchema extends PreparedSchema {
  readonly validator: Validator;
}

function parseMap(entries: readonly string[] = []): Record<string, string> {
  const pairs = entries.map((entry) => {
    const [, prefix, folder] = /^([a-z][a-z\d+.-]+:[^=]*)=(.+)$/is.exec(entry) ?? [];
    if (folder === undefined) throw new UsageError(`--map takes URL=DIR, such as https://example.com/schemas/=schemas`);
    return [prefix, folder];
  });
  return Object.fromEntries(pairs);
}

function hostsOf(locations: readonly string[]): string[] {
  return locations.flatMap((url) => (/^https?:\/\//i.test(url) && URL.canParse(url) ? [new URL(url).host] : []));
}

/** Opens schemas as the flags say. Each gets an engine of its own, and all share what has been read. */
export class Schemas {
  readonly sources = new Sources();
  private readonly loader: Loader;

  private constructor(
    private readonly flags: EngineFlags,
    private readonly options: EngineOptions,
    given: readonly string[],
  ) {
    const allowHosts = [...(flags['allow-host'] ?? []), ...hostsOf([...given, ...(flags.ref ?? [])])];
    const standard = createLoader({ allowHosts, map: parseMap(flags.map), onRead: this.sources.record });
    this.loader = async (uri, context) => (await options.loader?.(uri, context)) ?? standard(uri, context);
  }

  /** `given` are the schemas that the user typed, whose hosts are thereby allowed. */
  static async from(flags: EngineFlags, given: readonly string[]): Promise<Schemas> {
    if (given.includes('-')) throw new UsageError('A schema needs a path or a URL; "-" is for documents only');
    return new Schemas(flags, await engineOptionsFrom(flags), given);
  }

  /** Reads the schema at a URI and those of `--ref`, but follows no reference yet. */
  async prepare(uri: string): Promise<PreparedSchema> {
    const [address] = splitFragment(uri);
    return this.sources.placing(address, async () => {
      const root = (await this.isKnown(address)) ? undefined : await this.read(address);
      const defaultDialect = (root && dialectOf(root.schema, this.options)) ?? this.options.defaultDialect;
      const options = { ...this.options, defaultDialect, loader: this.loader };
      const engine = createEngine(options);
      await this.addRefs(engine);
      if (root) engine.add(root.schema, root.base, { aliases: [address] });
      const document = root?.schema ?? engine.inspect(address).root.schema;
      return { engine, options, uri, document, sources: this.sources };
    });
  }

  async open(uri: string): Promise<LoadedSchema> {
    const prepared = await this.prepare(uri);
    return { ...prepared, validator: await this.sources.placing(uri, () => prepared.engine.load(uri)) };
  }

  /** Whether a URI needs no fetching: it is a meta-schema's, or the identifier of a schema from `--ref` or a plug-in. */
  private async isKnown(uri: string): Promise<boolean> {
    if (uri.startsWith('file:')) return false;
    const engine = createEngine(this.options);
    await this.addRefs(engine);
    try {
      return Boolean(engine.inspect(uri));
    } catch (error) {
      if (error instanceof SchemaError && error.missing) return false;
      throw error;
    }
  }

  private async read(uri: string): Promise<{ schema: Schema; base: string }> {
    let base = uri;
    const foundAt = (actual: string) => {
      base = actual;
    };
    const schema = await this.loader(uri, { reference: uri, from: undefined, foundAt });
    if (schema === undefined) throw new Error('No schema has this URI; add its file with --ref or --map');
    return { schema: schema as Schema, base };
  }

  private async addRefs(engine: Engine): Promise<void> {
    for (const pattern of this.flags.ref ?? []) {
      for (const location of (await this.sources.placing(pattern, () => expand(pattern))) ?? [pattern]) {
        const uri = schemaUri(location);
        await this.sources.placing(uri, async () => {
          const { schema, base } = await this.read(uri);
          engine.add(schema, base, { aliases: [uri] });
        });
      }
    }
  }
}

/** Loads the schema at a path or URL, which may end in a `#fragment`, with all that it refers to. */
export async function openSchema(location: string, flags: EngineFlags): Promise<LoadedSchema> {
  return (await Schemas.from(flags, [location])).open(schemaUri(location));
}
