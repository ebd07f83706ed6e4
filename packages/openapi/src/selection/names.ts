// The schemas that a tag can name.
import type { Subschema } from '@polyschema/core';
import type { Lookup } from '@polyschema/core/lean';
import { lastWordOf } from '../keywords/discriminator';
import { versionField } from '../versions';

export type Named = readonly [name: string, schema: Subschema];

const isDescription = ({ schema }: Subschema) => versionField(schema) !== undefined;

function componentsOf({ children }: Subschema): Named[] {
  return children.flatMap((child) => {
    const [field, kind] = child.path;
    const isNamed = field === 'components' ? kind === 'schemas' : field === 'definitions' || field === '$defs';
    return isNamed ? [[child.path.at(-1) as string, child] as const] : [];
  });
}

/**
 * The components of a schema's own document, and then those of the other OpenAPI documents. Where there is no such document,
 * all others count, and go by their own names too.
 */
export function namedSchemas({ document }: Subschema, lookup: Lookup): Named[] {
  const roots = [...new Set([document, ...lookup.documents()])].map(({ root }) => root);
  if (roots.some(isDescription))
    return roots.filter((root) => root === document.root || isDescription(root)).flatMap(componentsOf);
  const wholes = roots.map((root) => [lastWordOf(root.document.uri), root] as const);
  return [...roots.flatMap(componentsOf), ...wholes.filter(([name]) => name !== '')];
}
