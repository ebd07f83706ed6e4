import { type Engine, type Schema, valueAt } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';

/** What `addSchema` has added, by identifier. */
export type SharedSchemas = Readonly<Record<string, unknown>>;

/** Ajv lets a whole schema be named like an anchor, as `#file`. The engine needs a URI for it. */
const isAnchor = (id: string) => id.startsWith('#');
const uriFor = (id: string) => encodeURIComponent(id);

export function addShared(engine: Engine, shared: SharedSchemas): Engine {
  for (const [id, schema] of Object.entries(shared))
    engine.add(isAnchor(id) ? { ...(schema as object), $id: uriFor(id) } : (schema as Schema));
  return engine;
}

function namesUnder(keyword: string, schema: unknown): Set<unknown> {
  const parts = new Set([schema]);
  for (const part of parts)
    if (typeof part === 'object' && part) for (const each of Object.values(part)) parts.add(each);
  return new Set([...parts].map((part) => valueAt(part, [keyword])));
}

/** Gives a route's schema the anchors that it expects of the shared schemas. */
export function withSharedAnchors(schema: Schema, shared: SharedSchemas): Schema {
  const anchors = Object.keys(shared).filter(isAnchor);
  if (anchors.length === 0 || !isObject(schema)) return schema;
  const [referenced, own] = [namesUnder('$ref', schema), namesUnder('$id', schema)];
  const missing = anchors.filter((id) => referenced.has(id) && !own.has(id));
  if (missing.length === 0) return schema;
  const added = Object.fromEntries(missing.map(($id) => [$id, { $id, $ref: uriFor($id) }]));
  return { ...schema, definitions: { ...(schema.definitions as object), ...added } };
}

export function isDraft7(schema: unknown): boolean {
  const uri = valueAt(schema, ['$schema']);
  return uri === undefined || /^http:\/\/json-schema\.org\/(?:draft-07\/)?schema#?$/.test(String(uri));
}

/** Fastify asks for a compiler for every route. Those with the same shared schemas get the same one. */
export function pooled<Settings, Compiler>(build: (shared: SharedSchemas, settings: Settings) => Compiler) {
  const numbers = new Map<unknown, number>();
  const compilers = new Map<string, Compiler>();
  const numberOf = (schema: unknown) => numbers.get(schema) ?? numbers.set(schema, numbers.size).size - 1;
  return (shared: SharedSchemas, settings: Settings): Compiler => {
    const key = Object.values(shared).map(numberOf).join();
    if (!compilers.has(key)) compilers.set(key, build(shared, settings));
    return compilers.get(key) as Compiler;
  };
}
