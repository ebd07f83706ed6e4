import { defineKeyword } from '@polyschema/core/lean';

export const metaData = [
  defineKeyword({ name: 'title', annotation: true, isTitle: true }),
  defineKeyword({ name: 'description', annotation: true }),
  defineKeyword({
    name: 'default',
    annotation: { exampleFor: 'examples' },
    plan: (value) => ({ kind: 'default', value }),
  }),
];
