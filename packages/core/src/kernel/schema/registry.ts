import { equal } from '../values/equality';
import { SchemaError, type SchemaPlace } from '../values/exceptions';
import { valueAt } from '../values/pointer';
import { preview } from '../values/preview';
import type { ActiveDialect, Catalog } from './catalog';
import { runFor } from './hooks';
import type { Document, Resource } from './node';
import { scanDocument } from './scanner';

/**
 * Schema resources by URI. A schema that is compiled without being added goes into a registry of its own on top of the
 * engine's, so that the engine keeps nothing of it.
 */
export class Registry {
  readonly resources = new Map<string, Resource>();

  constructor(
    readonly catalog: Catalog,
    readonly parent?: Registry,
  ) {}

  /** Scans a document and registers its resources: all of them or, after a conflict, none. */
  register(
    schema: unknown,
    uri: string,
    aliases: readonly string[] = [],
    from?: Document,
    needsName = false,
  ): Document {
    const document = this.scan(schema, uri, from);
    if (needsName) expectName([document.uri, ...aliases]);
    for (const alias of aliases) document.resources.push([alias, document.root.resource]);
    const named = new Map<string, Resource>();
    for (const [name, resource] of document.resources) {
      // A schema that is given as a value may be an edited copy of one that was added, and then stands in for it.
      const earlier = named.get(name) ?? this.own(name);
      if (earlier) this.expectAgreement(name, earlier, resource);
      else named.set(name, resource);
    }
    for (const [name, resource] of named) this.resources.set(this.keyOf(name), resource);
    return document;
  }

  /** The same for a document that must have some URI. `from` is the document that refers to it. */
  add(schema: unknown, uri: string, aliases: readonly string[] = [], from?: Document): void {
    this.register(schema, uri, aliases, from, true);
  }

  find(uri: string, place?: SchemaPlace, from?: Document): Resource | undefined {
    return this.own(uri) ?? (this.parent ? this.parent.find(uri, place, from) : this.retrieve(uri, place, from));
  }

  /** The dialect that a `$schema` names. It throws if there is none. */
  dialectOf(uri: unknown, _schema: unknown, place: SchemaPlace): ActiveDialect {
    const { catalog } = this;
    if (typeof uri !== 'string')
      throw new SchemaError('invalid-keyword-value', `"$schema" must be a string, not ${preview(uri)}`, { place });
    const active = catalog.find(uri);
    if (active) return active;
    catalog.hooks.expectDialect?.(uri);
    throw catalog.unknown(uri, place);
  }

  /** Takes from another registry what it has beyond its resources, but for the document of a URI. */
  takeOver?(other: this, leftOut: string): void;

  isSameSchema(a: unknown, b: unknown): boolean {
    const { settings, hooks } = this.catalog;
    // A level of subschemas is up to two levels of JSON.
    return equal(a, b, 0, runFor(settings, hooks, 2 * settings.limits.maxDepth));
  }

  /** The resource that this registry itself, and not its parent, has under a URI. */
  own(uri: string): Resource | undefined {
    return this.resources.get(this.keyOf(uri));
  }

  protected scan(schema: unknown, uri: string, _from?: Document): Document {
    const declared = valueAt(schema, ['$schema']);
    const place = { document: uri, pointer: '/$schema' };
    return scanDocument(
      this,
      schema,
      uri,
      declared === undefined ? this.catalog.defaultFor(schema) : this.dialectOf(declared, schema, place),
    );
  }

  protected expectAgreement(uri: string, earlier: Resource, { root }: Resource): void {
    if (!this.isSameSchema(earlier.root.schema, root.schema)) throw duplicateUri(uri, root.place());
  }

  protected retrieve(uri: string, place?: SchemaPlace, from?: Document): Resource | undefined {
    const { hooks, settings, dialects } = this.catalog;
    hooks.expectDocument?.(uri, dialects);
    const schema = hooks.retrieve?.(uri, place, settings);
    if (schema !== undefined) this.add(schema, uri, [], from);
    return this.own(uri);
  }

  private keyOf(uri: string): string {
    const { hooks, settings } = this.catalog;
    return hooks.canonicalUri?.(uri, settings) ?? uri;
  }
}

export function duplicateUri(uri: string, place: SchemaPlace): SchemaError {
  return new SchemaError('duplicate-uri', `Two different schemas have the URI ${uri}`, { place });
}

export function expectName(names: readonly string[]): void {
  if (!names.some(Boolean))
    throw new SchemaError('invalid-schema', 'A schema without an identifier needs a URI to be added under');
}

/** An empty registry of the same class. */
export function registryLike(registry: Registry, parent?: Registry): Registry {
  return new (registry.constructor as typeof Registry)(registry.catalog, parent);
}

/** A registry without the document of a URI. The given one stays as it is, for the validators that were made from it. */
export function withoutDocument(registry: Registry, uri: string): Registry {
  const next = registryLike(registry);
  const document = registry.own(uri)?.document;
  for (const [name, resource] of registry.resources)
    if (resource.document !== document) next.resources.set(name, resource);
  next.takeOver?.(registry, uri);
  return next;
}
