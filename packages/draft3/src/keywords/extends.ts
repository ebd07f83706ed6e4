import { defineKeyword } from '@polyschema/core/lean';

export const extendsKeyword = defineKeyword({
  name: 'extends',
  subschemas: { layout: 'oneOrList', target: 'self' },
  plan: (_, context) => ({ kind: 'all', schemas: context.subschemas() }),
});
