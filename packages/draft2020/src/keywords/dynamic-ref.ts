import { defineKeyword } from '@polyschema/core/lean';

export const dynamicRef = defineKeyword({
  name: '$dynamicRef',
  valueType: 'string',
  refers: 'dynamic',
  plan: (_, context) => ({ kind: 'reference', schema: context.referenced() }),
});

export const dynamicAnchor = defineKeyword({
  name: '$dynamicAnchor',
  valueType: 'string',
  identifies: 'dynamicAnchor',
});
