import { defineKeyword } from '@polyschema/core/lean';

export const enumKeyword = defineKeyword({
  name: 'enum',
  valueType: 'array',
  plan: (values: unknown[]) => ({ kind: 'values', values }),
});
