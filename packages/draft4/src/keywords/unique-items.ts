import { defineKeyword } from '@polyschema/core/lean';

export const uniqueItems = defineKeyword({
  name: 'uniqueItems',
  valueType: 'boolean',
  plan: (unique: boolean) => (unique ? { kind: 'unique' } : undefined),
});
