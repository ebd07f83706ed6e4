import { defineKeyword } from '@polyschema/core';

export const uniqueItems = defineKeyword({
  name: 'uniqueItems',
  valueType: 'boolean',
  plan: (unique: boolean) => (unique ? { kind: 'unique' } : undefined),
});
