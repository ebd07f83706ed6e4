import { defineKeyword } from '@polyschema/core/lean';

export const items = defineKeyword({
  name: 'items',
  checkValue: (value) =>
    Array.isArray(value) ? 'must be one schema; a list of schemas goes under "prefixItems"' : undefined,
  subschemas: { layout: 'one', target: 'otherItems' },
  plan(_, context) {
    const prefix = context.sibling('prefixItems') as unknown[] | undefined;
    return { kind: 'items', from: prefix?.length ?? 0, schema: context.subschema() };
  },
});
