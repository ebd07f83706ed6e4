import { defineKeyword } from '@polyschema/core/lean';

export const prefixItems = defineKeyword({
  name: 'prefixItems',
  subschemas: { layout: 'list', target: 'items' },
  plan: (_, context) => ({ kind: 'positions', schemas: context.subschemas() }),
});
