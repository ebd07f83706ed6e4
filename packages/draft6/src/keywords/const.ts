import { defineKeyword } from '@polyschema/core';

export const constKeyword = defineKeyword({ name: 'const', plan: (value) => ({ kind: 'values', values: [value] }) });
