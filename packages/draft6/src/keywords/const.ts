import { defineKeyword } from '@polyschema/core/lean';

export const constKeyword = defineKeyword({ name: 'const', plan: (value) => ({ kind: 'values', values: [value] }) });
