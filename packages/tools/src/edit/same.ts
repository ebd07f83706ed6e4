import { type Subschema, toPointer } from '@polyschema/core';
import { jsonEqual } from '@polyschema/core/toolkit';
import type { Walker } from '../graph/walker';
import { absolute } from '../rewrite/spelling';

export interface Found {
  readonly node: Subschema;
  readonly walker: Walker;
}

/** Whether two schemas of different documents are spelt the same, and so is all that they refer to. */
export function areSame(first: Found, second: Found): boolean {
  const met = new Map<Subschema, Set<Subschema>>();
  const pairs: [Subschema, Subschema][] = [[first.node, second.node]];
  if (!jsonEqual(first.node.schema, second.node.schema)) return false;
  for (const [a, b] of pairs) {
    if (met.get(a)?.has(b)) continue;
    met.set(a, (met.get(a) ?? new Set<Subschema>()).add(b));
    const others = new Map(second.walker.inside(b).map((child) => [toPointer(child.path), child]));
    for (const child of first.walker.inside(a)) {
      const other = others.get(toPointer(child.path));
      if (other) pairs.push([child, other]);
    }
    for (const link of first.walker.linksOf(a)) {
      const other = second.walker.linksOf(b).find(({ keyword }) => keyword.name === link.keyword.name);
      if (!other) return false;
      if (link.target?.document !== a.document || other.target?.document !== b.document) {
        if (absolute(link) !== absolute(other)) return false;
      } else if (jsonEqual(link.target.schema, other.target.schema)) pairs.push([link.target, other.target]);
      else return false;
    }
  }
  return true;
}
