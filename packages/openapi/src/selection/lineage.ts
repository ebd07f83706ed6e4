// Which schemas extend which.
import type { Subschema } from '@polyschema/core';
import type { Lookup } from '@polyschema/core/lean';

/** Every discriminator of a document asks about every component. */
const knownLineages = /* @__PURE__ */ new WeakMap<Subschema, ReadonlySet<Subschema>>();

export function referenceIn({ references }: Subschema): string | undefined {
  return references.find(({ keyword }) => keyword.refers === 'static')?.text;
}

/** A schema and all that it extends through `allOf` and `$ref`, the nearest first. */
export function lineageOf(schema: Subschema, lookup: Lookup): ReadonlySet<Subschema> {
  const known = knownLineages.get(schema);
  if (known) return known;
  const lineage = new Set([schema]);
  let isComplete = true;
  for (const node of lineage) {
    for (const child of node.children) if (child.path[0] === 'allOf') lineage.add(child);
    const reference = referenceIn(node);
    const base = reference === undefined ? node : lookup.find(reference, node);
    if (base) lineage.add(base);
    else isComplete = false;
  }
  if (isComplete) knownLineages.set(schema, lineage);
  return lineage;
}

/** The schema that this one is a part of through `allOf`, or else itself. */
export function wholeOf(part: Subschema): Subschema {
  return part.parent && part.path[0] === 'allOf' ? wholeOf(part.parent) : part;
}
