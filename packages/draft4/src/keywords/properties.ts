import { defineKeyword } from '@polyschema/core/lean';

export const properties = defineKeyword({
  name: 'properties',
  subschemas: { layout: 'map', target: 'namedMembers' },
  plan: (_, context) => ({ kind: 'namedMembers', schemas: context.namedSubschemas() }),
});
