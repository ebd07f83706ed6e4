import { defineKeyword } from '@polyschema/core/lean';

export const not = defineKeyword({
  name: 'not',
  subschemas: { layout: 'one', target: 'negation' },
  plan: (_, context) => ({ kind: 'not', schema: context.subschema() }),
});
