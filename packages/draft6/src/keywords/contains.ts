import { defineKeyword } from '@polyschema/core/lean';

export const contains = defineKeyword({
  name: 'contains',
  subschemas: { layout: 'one', target: 'items' },
  plan: (_, context) => ({ kind: 'contains', schema: context.subschema(), min: 1, max: Infinity, evaluates: false }),
});
