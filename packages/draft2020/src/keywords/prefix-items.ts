import { defineKeyword } from '@polyschema/core';

export const prefixItems = defineKeyword({
  name: 'prefixItems',
  subschemas: { layout: 'list', target: 'items' },
  plan: (_, context) => ({ kind: 'positions', schemas: context.subschemas() }),
});
