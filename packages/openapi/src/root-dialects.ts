import type { Subschema } from '@polyschema/core';
import { adoptDeclaredDialect, type Scan } from '@polyschema/core/lean';
import { openapiFields } from './structure';

/** From 3.1 on, each schema that a document holds directly may name its dialect in `$schema`. */
export function heedRootDialects({ parent, children }: Subschema, scan: Scan): void {
  if (parent) return;
  for (const child of children)
    if (Object.hasOwn(openapiFields, child.path[0] as string)) adoptDeclaredDialect(child, scan);
}
