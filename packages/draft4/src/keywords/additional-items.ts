import { defineKeyword, valueAt } from '@polyschema/core/lean';

export const additionalItems = defineKeyword({
  name: 'additionalItems',
  subschemas: { layout: 'one', target: 'otherItems', when: (schema) => Array.isArray(valueAt(schema, ['items'])) },
  plan: (_, context) => ({
    kind: 'items',
    from: (context.sibling('items') as unknown[]).length,
    schema: context.subschema(),
  }),
});
