import { describeCause, SchemaError, type SchemaPlace } from '../base/exceptions';
import type { Schema } from '../base/json';
import type { Limits } from '../base/limits';
import { valueAt } from '../base/pointer';
import { preview } from '../base/preview';
import { documentUri, splitFragment } from '../base/uri';
import { jsonEqual } from '../runtime/json-equal';
import { type ActiveDialect, type Catalog, isOfficial } from './catalog';
import type { Keyword } from './keyword';
import type { Document, Resource } from './node';
import type { Settings } from './options';
import { declaredId, type ScanHost, Scanner } from './scanner';

/** A document that cannot be scanned until its meta-schema is added. */
interface Waiting {
  readonly schema: unknown;
  readonly uri: string;
  readonly aliases: readonly string[];
}

/**
 * Schema resources by URI. A schema that is compiled without being added goes into a layer of its own,
 * so that the engine keeps nothing of it.
 */
export class Registry implements ScanHost {
  readonly limits: Limits;
  /** Whether it has a resource of its own under a URI that its parent has too. */
  shadows = false;
  private readonly resources = new Map<string, Resource>();
  private readonly builtIn = new Map<Schema, Resource>();
  /** By every URI that they may turn out to have. */
  private readonly waiting = new Map<string, Waiting>();
  private readonly derived = new Map<string, ActiveDialect>();
  private readonly deriving = new Set<string>();

  constructor(
    readonly catalog: Catalog,
    private readonly settings: Settings,
    readonly valueSchemaError: (keyword: Keyword, value: unknown) => string | undefined,
    readonly parent?: Registry,
  ) {
    this.limits = settings.limits;
  }

  layer(): Registry {
    return new Registry(this.catalog, this.settings, this.valueSchemaError, this);
  }

  /** A registry without the document of a URI. This one stays as it is, for the validators that were made from it. */
  without(uri: string): Registry {
    const next = new Registry(this.catalog, this.settings, this.valueSchemaError);
    const [document, waiting] = [this.registered(uri)?.document, this.waiting.get(uri)?.schema];
    for (const [name, resource] of this.resources)
      if (resource.document !== document) next.resources.set(name, resource);
    for (const [name, entry] of this.waiting) if (entry.schema !== waiting) next.waiting.set(name, entry);
    return next;
  }

  /** Scans a document and registers its resources: all of them or, after a conflict, none. */
  register(schema: unknown, uri: string, aliases: readonly string[] = [], lent?: ActiveDialect): Document {
    const document = this.scan(schema, uri, lent);
    for (const alias of aliases) document.resources.push([alias, document.root.resource]);
    const named = new Map<string, Resource>();
    for (const [name, resource] of document.resources) {
      // A schema that is given as a value may be an edited copy of one that was added, and then stands in for it.
      const earlier = named.get(name) ?? this.resources.get(this.keyOf(name));
      const conflict = earlier && this.conflict(name, earlier.root.schema, resource.root.schema, resource.root.place());
      // Among the many schemas of an API's description, a clash is an error only for a reference that meets it.
      if (conflict && !(document.isRecognized && earlier.document === document)) throw conflict;
      if (conflict) document.conflicts.set(name, conflict);
      if (!earlier) named.set(name, resource);
    }
    for (const [name, resource] of named) this.resources.set(this.keyOf(name), resource);
    this.shadows ||= [...named.keys()].some((name) => this.parent?.registered(name));
    return document;
  }

  /** The dialect for a document without `$schema` that a reference from this place calls for, if it is not the default. */
  lentBy(from: SchemaPlace | undefined): ActiveDialect | undefined {
    const document =
      from && (this.settings.defaultDialect ?? 'auto') === 'auto'
        ? this.registered(from.document)?.document
        : undefined;
    return document?.isRecognized ? document.root.resource.active : undefined;
  }

  /** Registers a document now or, if its dialect is not known yet, when it is first needed. */
  add(schema: unknown, uri: string, aliases: readonly string[] = [], lent?: ActiveDialect): void {
    const declared = valueAt(schema, ['$schema']);
    const own = typeof declared === 'string' ? this.catalog.find(declared) : this.catalog.defaultFor(schema);
    const candidates = own ? [own] : this.catalog.dialects.flatMap((dialect) => this.catalog.find(dialect.uri) ?? []);
    const ids = candidates.map((active) => documentUri(declaredId(schema, active) ?? ''));
    const names = [uri, ...ids, ...aliases].filter((name) => name !== '');
    if (names.length === 0)
      throw new SchemaError('invalid-schema', 'A schema without an identifier needs a URI to be added under');
    for (const name of names) {
      const earlier = this.waiting.get(name)?.schema ?? (own ? undefined : this.registered(name)?.root.schema);
      const conflict = earlier !== undefined && this.conflict(name, earlier, schema, { document: name, pointer: '' });
      if (conflict) throw conflict;
    }
    if (own) this.register(schema, uri, aliases, lent);
    else for (const name of names) this.waiting.set(name, { schema, uri, aliases });
  }

  find(uri: string, from?: SchemaPlace, lent = this.lentBy(from)): Resource | undefined {
    const registered = this.registered(uri);
    const conflict = registered?.document.conflicts.get(uri);
    if (conflict) throw conflict;
    if (registered) return registered;
    if (this.parent) return this.parent.find(uri, from, lent);
    return this.findWaiting(uri) ?? this.findBuiltIn(uri) ?? this.retrieve(uri, from, lent);
  }

  dialectOf(uri: unknown, schema: unknown, place: SchemaPlace): ActiveDialect {
    if (typeof uri !== 'string') {
      throw new SchemaError('invalid-keyword-value', `"$schema" must be a string, not ${preview(uri)}`, { place });
    }
    if (this.parent) return this.parent.dialectOf(uri, schema, place);
    const dialect = this.catalog.find(uri) ?? this.derive(documentUri(uri), schema, place);
    if (!dialect) throw this.catalog.unknown(uri, place);
    return dialect;
  }

  sameSchema(a: unknown, b: unknown): boolean {
    return jsonEqual(a, b, this.limits.maxDepth);
  }

  /** Whether this registry itself, and not its parent, has a resource of that URI. */
  hasOwn(uri: string): boolean {
    return this.resources.has(this.keyOf(uri));
  }

  registered(uri: string): Resource | undefined {
    return this.resources.get(this.keyOf(uri)) ?? this.parent?.registered(uri);
  }

  /** The one spelling of a URI whose host is international. */
  private keyOf(uri: string): string {
    const { uriResolver } = this.settings;
    const [, start, authority] = (uriResolver && /^([^/]*\/\/)([^/?]*%[89a-f][^/?]*)/i.exec(uri)) || [];
    if (!uriResolver || !start || !authority) return uri;
    const [, host] = splitFragment(`#${authority}`);
    const ascii = uriResolver.serialize(uriResolver.parse(`http://${host}/`) as never).slice('http://'.length, -1);
    return start + ascii + uri.slice(start.length + authority.length);
  }

  private scan(schema: unknown, uri: string, lent: ActiveDialect | undefined): Document {
    const declared = valueAt(schema, ['$schema']);
    const place = { document: uri, pointer: '/$schema' };
    const recognized =
      this.catalog.recognize(schema, (named) => this.dialectOf(named, schema, place).dialect) ??
      (declared === undefined ? lent : undefined);
    const active =
      recognized ??
      (declared === undefined ? this.catalog.defaultFor(schema) : this.dialectOf(declared, schema, place));
    const isUnchosen = !recognized && declared === undefined && this.catalog.isDefaultUnchosen;
    const document = Scanner.scanDocument(this, schema, uri, active, isUnchosen);
    document.isRecognized = recognized !== undefined;
    return document;
  }

  private conflict(uri: string, earlier: unknown, later: unknown, place: SchemaPlace): SchemaError | undefined {
    if (this.sameSchema(earlier, later)) return undefined;
    return new SchemaError('duplicate-uri', `Two different schemas have the URI ${uri}`, { place });
  }

  private derive(uri: string, schema: unknown, place: SchemaPlace): ActiveDialect | undefined {
    if (this.derived.has(uri) || (isOfficial(uri) && !this.registered(uri))) return this.derived.get(uri);
    if (this.deriving.has(uri)) return this.catalog.baseOf(schema);
    this.deriving.add(uri);
    try {
      const metaSchema = this.find(uri, place)?.root;
      if (metaSchema) this.derived.set(uri, this.catalog.derive(uri, metaSchema.schema, metaSchema.dialect, place));
      return this.derived.get(uri);
    } finally {
      this.deriving.delete(uri);
    }
  }

  private findWaiting(uri: string): Resource | undefined {
    const named = this.waiting.get(uri);
    // Without a document of that name, the resource may be embedded in any of them.
    for (const entry of named ? [named] : new Set(this.waiting.values())) {
      try {
        this.register(entry.schema, entry.uri, entry.aliases);
        for (const [name, other] of this.waiting) if (other.schema === entry.schema) this.waiting.delete(name);
      } catch (error) {
        if (named) throw error;
      }
    }
    return this.registered(uri);
  }

  private findBuiltIn(uri: string): Resource | undefined {
    const found = this.catalog.metaSchema(uri);
    if (!found) return undefined;
    const [schema, active] = found;
    if (!this.builtIn.has(schema)) {
      // A dialect that extends another brings its meta-schema, even where the engine does not know the other.
      const own = this.catalog.find(String(valueAt(schema, ['$schema']))) ?? active;
      const document = Scanner.scanDocument(this, schema, uri, own);
      document.isBuiltIn = true;
      this.builtIn.set(schema, document.root.resource);
    }
    return this.builtIn.get(schema);
  }

  private retrieve(uri: string, place: SchemaPlace | undefined, lent: ActiveDialect | undefined): Resource | undefined {
    let schema: unknown;
    try {
      schema = this.settings.retrieve?.(uri);
      if (schema instanceof Promise) throw new Error('"retrieve" must be synchronous; use "loader" and load()');
    } catch (cause) {
      throw new SchemaError('load-failed', `Cannot retrieve ${uri}: ${describeCause(cause)}`, { place, cause });
    }
    if (schema === undefined) return undefined;
    this.add(schema, uri, [], lent);
    return this.registered(uri) ?? this.findWaiting(uri);
  }
}
