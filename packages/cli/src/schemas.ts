import {
  createEngine,
  type Engine,
  type EngineOptions,
  type Loader,
  type Schema,
  SchemaError,
  type Validator,
  valueAt,
} from '@polyschema/core';
import { splitFragment } from '@polyschema/core/toolkit';
import { schemaUri, withoutSecrets } from '@polyschema/node';
import { dialectOf } from '@polyschema/openapi';
import { UsageError } from './command';
import { type EngineFlags, engineOptionsFrom } from './engine-options';
import type { Io } from './io';
import { isWebUrl } from './locations';
import { webOptionsFrom } from './network-options';
import { listFiles } from './operands';
import { Failure } from './report/finding';
import { type Opening, parseMap, SchemaReader } from './schema-reader';
import type { Sources } from './sources';
import { follow } from './subschemas';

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

/** Opens schemas as the flags say. Each gets an engine of its own, and all share what has been read. */
export class Schemas {
  readonly sources: Sources;
  private readonly opened = new Map<string, Promise<LoadedSchema>>();
  /** By document and fragment, for a file that several URLs lead to. */
  private readonly compiled = new Map<unknown, Map<string, LoadedSchema>>();
  /** By their default dialect, if schemas are to share them. */
  private engines: Map<unknown, ReturnType<Schemas['newEngine']>> | undefined;
  private refFiles: Promise<string[]> | undefined;

  private constructor(
    private readonly flags: EngineFlags,
    private readonly options: EngineOptions,
    readonly reader: SchemaReader,
  ) {
    this.sources = reader.sources;
  }

  /** `typed` are the schemas and catalogs that the user named, whose hosts are thereby allowed. */
  static async from(
    flags: EngineFlags,
    typed: readonly string[],
    { env }: Io,
    opening: Opening = {},
  ): Promise<Schemas> {
    if (typed.includes('-')) throw new UsageError('A schema needs a path or a URL; "-" is for documents only');
    const web = webOptionsFrom(flags, [...typed, ...(flags.ref ?? [])], env);
    const options = await engineOptionsFrom(flags);
    return new Schemas(
      flags,
      options,
      new SchemaReader(
        { ...web, map: parseMap(flags.map), exactNumbers: options.exactNumbers },
        options.loader,
        opening,
      ),
    );
  }

  /** From now on, what several schemas refer to is compiled once for them all. */
  shareEngines(): void {
    this.engines ??= new Map();
  }

  /** Reads the schema at a URI and those of `--ref`, but follows no reference yet. */
  async prepare(uri: string): Promise<PreparedSchema> {
    const [address] = splitFragment(uri);
    return this.sources.placing(address, async () => {
      const root = (await this.isKnown(address)) ? undefined : await this.reader.read(address);
      const defaultDialect = (root && dialectOf(root.schema, this.options)) ?? this.options.defaultDialect;
      const made = this.engines?.get(defaultDialect) ?? this.newEngine(defaultDialect);
      this.engines?.set(defaultDialect, made);
      const { engine, options } = await made;
      // The engine never learns a secret of the address, so none gets into a bundle or a compiled module.
      const shown = (text: string) => (root && isWebUrl(text) ? withoutSecrets(text).replace('//***@', '//') : text);
      if (root) {
        engine.add(root.schema, shown(root.base), { aliases: [shown(address)] });
        this.sources.alias(shown(root.base), root.base);
      }
      const document = root?.schema ?? engine.inspect(address).root.schema;
      return { engine, options, uri: shown(address) + uri.slice(address.length), document, sources: this.sources };
    });
  }

  /** Loads and compiles the schema at a URI, once in a run. */
  open(uri: string): Promise<LoadedSchema> {
    const opening = this.opened.get(uri) ?? this.compile(uri);
    this.opened.set(uri, opening);
    return opening;
  }

  /** The same for a path or URL, which may end in a `#fragment`. */
  openLocation(location: string): Promise<LoadedSchema> {
    return this.open(schemaUri(location));
  }

  /** Loads a schema that stands inside a file, and refers to others from there. */
  async openValue(document: Schema, file: string): Promise<LoadedSchema> {
    const { engine, options } = await this.newEngine(this.options.defaultDialect);
    const uri = schemaUri(file);
    try {
      const validator = await engine.add(document, uri).load(uri);
      return { engine, options, uri, document, sources: this.sources, validator };
    } catch (error) {
      const finding = this.sources.failureOf(error, file);
      throw new Failure(finding.region ? finding : { ...finding, file });
    }
  }

  /** Whether there is no schema at a URI, as against one that cannot work or a server that cannot be reached. */
  async isAbsent(uri: string): Promise<boolean> {
    try {
      const { engine, uri: own } = await this.prepare(uri);
      return follow(engine.inspect(splitFragment(own)[0]), own) instanceof SchemaError;
    } catch (error) {
      return /here is no such file$|^The server answered (?:404|410)\b/.test((error as Error).message);
    }
  }

  private async newEngine(defaultDialect: EngineOptions['defaultDialect']) {
    const loader: Loader = (uri, context) => this.reader.loadInto(engine, uri, context);
    const options = { ...this.options, defaultDialect, loader };
    const engine = createEngine(options);
    await this.addRefs(engine);
    return { engine, options };
  }

  private async compile(uri: string): Promise<LoadedSchema> {
    const prepared = await this.prepare(uri);
    const { engine, document } = prepared;
    const [, fragment] = splitFragment(uri);
    // With an absolute identifier, a document means the same under whatever address it was found.
    const id = valueAt(document, ['$id']) ?? valueAt(document, ['id']);
    const byFragment = this.compiled.get(document) ?? new Map<string, LoadedSchema>();
    if (typeof id === 'string' && URL.canParse(id)) this.compiled.set(document, byFragment);
    const loaded = byFragment.get(fragment) ?? {
      ...prepared,
      validator: await this.sources.placing(prepared.uri, () => engine.load(prepared.uri)),
    };
    byFragment.set(fragment, loaded);
    return loaded;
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

  private async addRefs(engine: Engine): Promise<void> {
    this.refFiles ??= listFiles(this.flags.ref ?? []);
    for (const location of await this.refFiles) {
      const uri = schemaUri(location);
      await this.sources.placing(uri, async () => {
        const { schema, base } = await this.reader.read(uri);
        engine.add(schema, base, { aliases: [uri] });
      });
    }
  }
}

/** Loads the schema at a path or URL, which may end in a `#fragment`, with all that it refers to. */
export async function openSchema(
  location: string,
  flags: EngineFlags,
  io: Io,
  opening?: Opening,
): Promise<LoadedSchema> {
  return (await Schemas.from(flags, [location], io, opening)).openLocation(location);
}
