// When schemas are migrated together, a reference into one of them must follow what moves there.
import {
  createEngine,
  type Dialect,
  type JsonObject,
  parsePointer,
  type Schema,
  SchemaError,
  type Subschema,
  valueAt,
} from '@polyschema/core';
import { encodeFragment, isObject, splitFragment } from '@polyschema/core/toolkit';
import { migrate, type Note, type Rewritten } from '@polyschema/tools/migrate';
import type { PreparedSchema } from './schemas';
import { allSubschemas, follow } from './subschemas';

const PROBE = 'polyschema-probe';

/** Where a subschema stands once its document is migrated. Migration says so, when a reference to it is added. */
function fragmentAfter(target: Subschema, { engine, options }: PreparedSchema, to: Dialect): string | undefined {
  let resource = target;
  while (resource.parent?.baseUri === target.baseUri) resource = resource.parent;
  const { root, uri } = target.document;
  const holder = root.dialect.keywords.has('$defs') ? '$defs' : 'definitions';
  const reference = `${resource === root ? '' : target.baseUri}#${encodeFragment(target.pointer.slice(resource.pointer.length))}`;
  const definitions = { ...(valueAt(root.schema, [holder]) as JsonObject), [PROBE]: { $ref: reference } };
  const probed = { ...(root.schema as JsonObject), [holder]: definitions };
  const fresh = createEngine({ ...options, dialects: engine.dialects }).add(probed, uri);
  const { schema } = migrate(uri, { engine: fresh, to });
  const moved = ['$defs', 'definitions'].map((name) => valueAt(schema, [name, PROBE, '$ref'])).find(Boolean);
  return typeof moved === 'string' && moved.includes('#') ? moved.slice(moved.indexOf('#')) : undefined;
}

function withReferences(value: unknown, replacements: ReadonlyMap<string, string>): unknown {
  if (Array.isArray(value)) return value.map((item) => withReferences(item, replacements));
  if (!isObject(value)) return value;
  const replaced = (key: string, part: unknown) =>
    (key === '$ref' && replacements.get(part as string)) || withReferences(part, replacements);
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, replaced(key, part)]));
}

/** Migrates one of several schemas. `isMigrated` tells of a document's URI whether it is among them. */
export function migrateAmong(prepared: PreparedSchema, to: Dialect, isMigrated: (uri: string) => boolean): Rewritten {
  const { engine, uri } = prepared;
  const { schema, notes } = migrate(uri, { engine, to });
  const graph = engine.inspect(uri);
  const replacements = new Map<string, string>();
  const settled = new Set<string>();
  for (const node of allSubschemas(graph)) {
    if (!isMigrated(node.document.uri)) continue;
    for (const { text, keyword } of node.references) {
      const target = follow(graph, text, node);
      if (target instanceof SchemaError || target.document === node.document || !isMigrated(target.document.uri))
        continue;
      const [address, fragment] = splitFragment(text);
      if (node.document === graph.root.document && parsePointer(fragment).length > 0 && !replacements.has(text)) {
        const moved = fragmentAfter(target, prepared, to);
        if (moved === undefined) throw new Error(`Cannot tell where "${text}" leads once its document is migrated`);
        replacements.set(text, address + moved);
      }
      settled.add(`${node.document.uri}#${node.pointer}/${keyword.name}`);
    }
  }
  const isSettled = ({ code, place }: Note) =>
    code === 'other-document' && settled.has(`${place.document}#${place.pointer}`);
  return { schema: withReferences(schema, replacements) as Schema, notes: notes.filter((note) => !isSettled(note)) };
}
