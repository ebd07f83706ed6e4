// An OpenAPI document is read as a schema that asserts nothing and holds others, as `$defs` does.
import type { Keyword } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';
import { openapiFields, type Part, schemaPaths, swaggerFields } from '../structure';

function holdersOf(fields: Record<string, Part>): Keyword[] {
  return Object.entries(fields).map(([name, part]) =>
    defineKeyword({ name, subschemas: { layout: (value) => schemaPaths(part, value), target: 'none' } }),
  );
}

export const documentKeywords = holdersOf(openapiFields);
export const swaggerDocumentKeywords = holdersOf(swaggerFields);

/** From OpenAPI 3.2 on, a document can state its own URI. */
export const self = defineKeyword({ name: '$self', valueType: 'string', identifies: 'uri' });
