import type { JsonObject } from '@polyschema/core';
import { defineKeyword, valueAt } from '@polyschema/core/lean';

const hasMediaType = (schema: JsonObject) => valueAt(schema, ['contentMediaType']) !== undefined;

/** What it checks under `assertContent` is added by the full draft, or by a feature. */
export const contentSchema = defineKeyword({
  name: 'contentSchema',
  appliesTo: 'string',
  annotation: { when: hasMediaType },
  subschemas: { layout: 'one', target: 'part', when: hasMediaType },
});
