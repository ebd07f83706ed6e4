import type { Feature } from '../../kernel/engine/feature';
import type { SchemaNode } from '../../kernel/schema/node';
import { isObject } from '../../kernel/values/json';
import { addTo } from '../../kernel/values/maps';
import { parsePointer } from '../../kernel/values/pointer';
import { type Replacement, withReplacements } from '../walking/replacements';

/**
 * A copy of a schema in which each object that stands at several places stays at the first, and is referred to from the
 * others. Undefined if there is none, or if the dialect has no references.
 */
function withReferencesFor(schema: unknown, repeats: Iterable<readonly SchemaNode[]>): unknown {
  const replacements: Replacement[] = [];
  for (const [first, ...later] of repeats as Iterable<[SchemaNode, ...SchemaNode[]]>) {
    for (const node of later) {
      const keyword = [...node.dialect.keywords.values()].find(({ refers }) => refers === 'static');
      let outer: SchemaNode | undefined = node;
      while (outer && !outer.isExpansion) outer = outer.parent;
      if (!keyword || outer) return undefined;
      const reference = first.resource === node.resource ? first.location.slice(first.baseUri.length) : first.location;
      replacements.push({ path: parsePointer(node.pointer), value: { [keyword.name]: reference } });
    }
  }
  return replacements.length > 0 ? withReplacements(schema, replacements) : undefined;
}

/** Schemas that contain themselves, as dereferencing leaves them. To the scan they look too large. */
export const cyclicSchemas: Feature = {
  name: 'cyclicSchemas',
  reshape(schema, scan) {
    const places = new Map<unknown, SchemaNode[]>();
    scan((node) => {
      if (isObject(node.schema)) addTo(places, node.schema, node);
      return (places.get(node.schema)?.length ?? 0) > 1;
    });
    return withReferencesFor(schema, places.values());
  },
};
