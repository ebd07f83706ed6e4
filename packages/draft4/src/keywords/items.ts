import { defineKeyword } from '@polyschema/core/lean';

export const items = defineKeyword({
  name: 'items',
  subschemas: { layout: 'oneOrList', target: 'items' },
  plan: (value, context) =>
    Array.isArray(value)
      ? { kind: 'positions', schemas: context.subschemas() }
      : { kind: 'items', from: 0, schema: context.subschema() },
});
