import { defineKeyword, preview } from '@polyschema/core/lean';

export const required = defineKeyword({
  name: 'required',
  checkValue: (value) =>
    Array.isArray(value) && Array.from(value).every((name) => typeof name === 'string')
      ? undefined
      : `must be an array of strings, not ${preview(value)}`,
  plan: (names: string[]) => ({ kind: 'required', names }),
});
