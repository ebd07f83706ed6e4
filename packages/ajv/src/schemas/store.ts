import { parsePointer, valueAt } from '@polyschema/core';
import { isObject, isSchema, jsonEqual, splitFragment } from '@polyschema/core/toolkit';
import type { AnySchema, AnySchemaObject, InstanceOptions } from '../types';
import { identifiersIn, MAPS } from './identifiers';
import { type Located, Unit } from './unit';
import { resolveId, splitAtHash, withoutEmptyFragment } from './uri';

/**
 * The schemas of one instance, under Ajv's rules: any text is a key, a key can be taken once, and a schema object is
 * compiled once.
 */
export class Store {
  /** By the key that they were added under. */
  readonly schemas: Record<string, Unit | undefined> = Object.create(null);
  /** By their identifier. A text is another name, or the place of an embedded schema. */
  readonly refs: Record<string, Unit | string | undefined> = Object.create(null);
  readonly cache = new Map<AnySchema, Unit>();

  constructor(private readonly options: InstanceOptions) {}

  /** Reads a document's identifiers. Nothing is known of it until it is registered. */
  read(schema: AnySchema, key: string | undefined, isMeta: boolean): Unit {
    const id = typeof schema === 'object' ? schema[this.options.schemaId] : undefined;
    return new Unit(schema, withoutEmptyFragment(typeof id === 'string' && id ? id : key), isMeta);
  }

  register(unit: Unit, isNamed: boolean): void {
    const identified = identifiersIn(unit, this.options);
    for (const inner of identified) {
      const known = this.refs[inner.uri];
      const other = unit.embedded.get(inner.uri) ?? (typeof known === 'object' ? known : undefined);
      if (other && !jsonEqual(other.schema, inner.schema))
        throw new Error(`reference "${inner.uri}" resolves to more than one schema`);
      unit.embedded.set(inner.uri, inner);
    }
    const { baseId } = unit;
    if (isNamed && baseId && baseId[0] !== '#') {
      this.expectFree(baseId);
      this.refs[baseId] = unit;
    }
    for (const { uri, pointer } of identified) {
      const isGlobal = pointer !== '' && uri[0] !== '#' && typeof this.refs[uri] !== 'object';
      if (isGlobal) this.refs[uri] = `${splitAtHash(baseId)[0]}#${pointer}`;
    }
    this.cache.set(unit.schema, unit);
  }

  expectFree(key: string): void {
    if (this.schemas[key] || this.refs[key]) throw new Error(`schema with key or id "${key}" already exists`);
  }

  /** Forgets a document under all its names. */
  remove(unit: Unit): void {
    this.cache.delete(unit.schema);
    if (this.refs[unit.baseId] === unit) delete this.refs[unit.baseId];
    for (const uri of unit.embedded.keys()) {
      const place = this.refs[uri];
      if (typeof place === 'string' && splitAtHash(place)[0] === splitAtHash(unit.baseId)[0]) delete this.refs[uri];
    }
  }

  /** What a resolved URI leads to, seen from a document. */
  find(uri: string, from?: Unit, seen: string[] = []): Located | undefined {
    if (seen.includes(uri)) return undefined;
    const [address, hash] = splitAtHash(uri);
    const embedded = from?.embedded.get(uri);
    if (embedded) return embedded;
    const named = uri === '' && from ? from : (this.schemas[uri] ?? this.refs[uri]);
    if (typeof named === 'object') return named;
    // An embedded schema of a document without a name cannot be reached from outside.
    if (named) return named[0] === '#' ? undefined : this.find(named, undefined, [...seen, uri]);
    const isOwn = from && address === this.normal(splitAtHash(from.baseId)[0]);
    if (hash === '') return isOwn ? from : this.findRespelt(uri);
    const resource = isOwn ? from : this.find(address, from, [...seen, uri]);
    if (!resource) return undefined;
    const [, fragment] = splitFragment(hash);
    if (fragment[0] === '/') return this.follow(resource, parsePointer(fragment));
    return resource.root.embedded.get(resolveId(this.options.uriResolver, resource.baseId, hash));
  }

  private normal(uri: string): string {
    return this.options.uriResolver.resolve('', uri);
  }

  private findRespelt(uri: string): Unit | undefined {
    const wanted = this.normal(uri);
    for (const [key, unit] of [...Object.entries(this.schemas), ...Object.entries(this.refs)])
      if (typeof unit === 'object' && this.normal(key) === wanted) return unit;
    return undefined;
  }

  private follow(start: Located, tokens: string[]): Located | undefined {
    let { baseId } = start;
    let value: unknown = start.schema;
    let isMap = false;
    for (const token of tokens) {
      value = valueAt(value, [token]);
      isMap = !isMap && MAPS.has(token);
      const id = isObject(value) && !isMap ? value[this.options.schemaId] : undefined;
      if (typeof id === 'string') baseId = resolveId(this.options.uriResolver, baseId, id);
    }
    return isSchema(value) ? { schema: value as AnySchemaObject, baseId, root: start.root } : undefined;
  }
}
