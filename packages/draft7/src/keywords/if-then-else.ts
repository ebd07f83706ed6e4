import { defineKeyword, valueAt } from '@polyschema/core/lean';

function outcome(name: string, is: boolean) {
  return defineKeyword({
    name,
    subschemas: {
      layout: 'one',
      target: 'self',
      isConditional: true,
      when: (schema) => valueAt(schema, ['if']) !== undefined,
    },
    plan: (_, context) => ({
      kind: 'conditional',
      condition: context.subschema('if'),
      is,
      schema: context.subschema(),
    }),
  });
}

export const ifThenElse = [
  defineKeyword({
    name: 'if',
    subschemas: { layout: 'one', target: 'condition' },
    plan: (_, context) => ({ kind: 'probe', schema: context.subschema() }),
  }),
  outcome('then', true),
  outcome('else', false),
];
