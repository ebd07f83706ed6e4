import { defineKeyword } from '@polyschema/core';

export const enumKeyword = defineKeyword({
  name: 'enum',
  valueType: 'array',
  plan: (values: unknown[]) => ({ kind: 'values', values }),
});
