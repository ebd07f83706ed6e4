import { defineKeyword } from '@polyschema/core/lean';

export const dependentSchemas = defineKeyword({
  name: 'dependentSchemas',
  subschemas: { layout: 'map', target: 'self', isConditional: true },
  plan: (_, context) => [...context.namedSubschemas()].map(([when, schema]) => ({ kind: 'dependent', when, schema })),
});
