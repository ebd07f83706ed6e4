import { defineKeyword } from '@polyschema/core';

export const dependentSchemas = defineKeyword({
  name: 'dependentSchemas',
  subschemas: { layout: 'map', target: 'self' },
  plan: (_, context) => [...context.namedSubschemas()].map(([when, schema]) => ({ kind: 'dependent', when, schema })),
});
