import { defineKeyword } from '@polyschema/core/lean';

export const ref = defineKeyword({
  name: '$ref',
  valueType: 'string',
  refers: 'static',
  hidesSiblings: true,
  plan: (_, context) => ({ kind: 'reference', schema: context.referenced() }),
});
