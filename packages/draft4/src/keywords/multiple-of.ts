import { defineKeyword } from '@polyschema/core/lean';

export const multipleOf = defineKeyword({
  name: 'multipleOf',
  valueType: 'number',
  checkValue: (value) => ((value as number) > 0 ? undefined : `must be greater than 0, not ${value}`),
  plan: (divisor: number) => ({ kind: 'multipleOf', divisor }),
});
