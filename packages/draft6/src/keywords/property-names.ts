import { defineKeyword } from '@polyschema/core/lean';

export const propertyNames = defineKeyword({
  name: 'propertyNames',
  subschemas: { layout: 'one', target: 'memberNames' },
  plan: (_, context) => ({ kind: 'memberNames', schema: context.subschema() }),
});
