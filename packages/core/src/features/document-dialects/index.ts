import type { Feature } from '../../kernel/engine/feature';
import { type ActiveDialect, isOfficial, stemOf } from '../../kernel/schema/catalog';
import type { Document, Resource } from '../../kernel/schema/node';
import { duplicateUri, expectName } from '../../kernel/schema/registry';
import { declaredId, scanDocument } from '../../kernel/schema/scanner';
import type { SchemaPlace } from '../../kernel/values/exceptions';
import type { Schema } from '../../kernel/values/json';
import { entryOf } from '../../kernel/values/maps';
import { valueAt } from '../../kernel/values/pointer';
import { documentUri } from '../../kernel/values/uri';
import { baseOf, deriveDialect } from './derive';
import { RecognizingRegistry } from './recognizing';

/** It also has the documents that come with its dialects, and takes those whose `$schema` is another document. */
export class MetaSchemaRegistry extends RecognizingRegistry {
  /** The documents that cannot be scanned until their meta-schemas are added, by every URI that they may turn out to have. */
  private readonly waiting = new Map<string, { schema: unknown; uri: string; aliases: readonly string[] }>();
  private readonly builtIn = new Map<Schema, Resource>();
  private readonly derived = new Map<string, ActiveDialect>();
  private readonly deriving = new Set<string>();

  override takeOver(other: this, leftOut: string): void {
    const schema = other.waiting.get(leftOut)?.schema;
    for (const [name, entry] of other.waiting) if (entry.schema !== schema) this.waiting.set(name, entry);
  }

  /** Registers a document now or, if its dialect is not known yet, when it is first needed. */
  override add(schema: unknown, uri: string, aliases: readonly string[] = [], from?: Document): void {
    const { catalog } = this;
    const declared = valueAt(schema, ['$schema']);
    const own = typeof declared === 'string' ? catalog.find(declared) : catalog.defaultFor(schema);
    const candidates = own ? [own] : catalog.dialects.map((dialect) => catalog.activate(dialect));
    const ids = candidates.map((active) => documentUri(declaredId(schema, active) ?? ''));
    const names = [uri, ...ids, ...aliases].filter((name) => name !== '');
    expectName(names);
    for (const name of names) {
      const earlier = this.waiting.get(name)?.schema ?? (own ? undefined : this.own(name)?.root.schema);
      if (earlier !== undefined && !this.isSameSchema(earlier, schema))
        throw duplicateUri(name, { document: name, pointer: '' });
    }
    if (own) this.register(schema, uri, aliases, from);
    else for (const name of names) this.waiting.set(name, { schema, uri, aliases });
  }

  protected override retrieve(uri: string, place: SchemaPlace | undefined, from?: Document): Resource | undefined {
    // What is retrieved may have to wait too.
    return this.findWaiting(uri) ?? this.findBuiltIn(uri) ?? super.retrieve(uri, place, from) ?? this.findWaiting(uri);
  }

  override dialectOf(uri: unknown, schema: unknown, place: SchemaPlace): ActiveDialect {
    if (this.parent) return this.parent.dialectOf(uri, schema, place);
    const found = typeof uri === 'string' && (this.catalog.find(uri) ?? this.derive(documentUri(uri), schema, place));
    return found || super.dialectOf(uri, schema, place);
  }

  private derive(uri: string, schema: unknown, place: SchemaPlace): ActiveDialect | undefined {
    const { derived, deriving, catalog } = this;
    if (derived.has(uri) || (isOfficial(uri) && !this.own(uri))) return derived.get(uri);
    if (deriving.has(uri)) return baseOf(catalog, schema);
    deriving.add(uri);
    try {
      const metaSchema = this.find(uri, place)?.root;
      if (metaSchema) derived.set(uri, deriveDialect(catalog, uri, metaSchema, place));
      return derived.get(uri);
    } finally {
      deriving.delete(uri);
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
    return this.own(uri);
  }

  private findBuiltIn(uri: string): Resource | undefined {
    const { catalog } = this;
    const stem = stemOf(catalog.find(uri)?.dialect.uri ?? uri);
    for (const dialect of catalog.dialects) {
      const active = catalog.activate(dialect);
      const [, schema] = Object.entries(active.dialect.metaSchemas).find(([known]) => stemOf(known) === stem) ?? [];
      if (schema === undefined) continue;
      return entryOf(this.builtIn, schema, () => {
        // A dialect that extends another brings its meta-schema, even where the engine does not know the other.
        const document = scanDocument(this, schema, uri, catalog.find(String(valueAt(schema, ['$schema']))) ?? active);
        document.isBuiltIn = true;
        return document.root.resource;
      });
    }
    return undefined;
  }
}

/** Documents whose dialect a meta-schema describes or that a dialect recognises, and references to the dialects' meta-schemas. */
export const documentDialects: Feature = { name: 'documentDialects', Registry: MetaSchemaRegistry };
