import { withinStack } from './exceptions';
import { type Path, parsePointer } from './json/pointer';
import { applicableAlong } from './registry/applicable';
import type { SchemaNode, Subschema } from './registry/node';
import type { Registry } from './registry/registry';
import { resolveReference } from './registry/resolve';

export interface SchemaGraph {
  readonly root: Subschema;
  /** What a reference leads to, without regard to dynamic scope. It throws a `SchemaError` if that is nothing. */
  resolve(reference: string, from?: Subschema): Subschema;
  /** The subschemas that may apply at a location in the data, whatever the data is. */
  applicableAt(instanceLocation: string | Path, from?: Subschema): Subschema[];
}

export function inspectSchema(root: SchemaNode, registry: Registry): SchemaGraph {
  const referenced = (node: SchemaNode) =>
    node.references.map(({ text, keyword }) => resolveReference(registry, text, node, keyword.name));
  return {
    root,
    resolve(reference, from = root) {
      const keyword = from.references.find(({ text }) => text === reference)?.keyword.name;
      return withinStack(() => resolveReference(registry, reference, from as SchemaNode, keyword));
    },
    applicableAt(location, from = root) {
      const path = typeof location === 'string' ? parsePointer(location) : location;
      return applicableAlong(from as SchemaNode, path, referenced).at(-1) ?? [];
    },
  };
}
