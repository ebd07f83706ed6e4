import { defineKeyword } from '@polyschema/core';

export const required = defineKeyword({
  name: 'required',
  valueType: 'strings',
  plan: (names: string[]) => ({ kind: 'required', names }),
});
