import { defineKeyword } from '@polyschema/core/lean';

export const pattern = defineKeyword({
  name: 'pattern',
  valueType: 'string',
  patterns: (source: string) => [source],
  plan: (source, context) => ({ kind: 'pattern', pattern: context.pattern(source) }),
});
