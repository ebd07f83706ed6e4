import { defineKeyword } from '@polyschema/core/lean';

export const unevaluatedProperties = defineKeyword({
  name: 'unevaluatedProperties',
  subschemas: { layout: 'one', target: 'otherMembers' },
  plan: (_, context) => ({ kind: 'unevaluated', of: 'members', schema: context.subschema() }),
});

export const unevaluatedItems = defineKeyword({
  name: 'unevaluatedItems',
  subschemas: { layout: 'one', target: 'otherItems' },
  plan: (_, context) => ({ kind: 'unevaluated', of: 'items', schema: context.subschema() }),
});
