import { parsePointer } from '../base/pointer';
import type { SchemaNode } from './node';
import { type Replacement, withReplacements } from './replacements';

/**
 * A copy of a schema in which each object that stands at several places stays at the first, and is referred to from the
 * others. Undefined if there is none, or if the dialect has no references.
 */
export function withReferencesFor(schema: unknown, repeats: Iterable<readonly SchemaNode[]>): unknown {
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
