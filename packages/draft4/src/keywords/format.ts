import { defineKeyword } from '@polyschema/core';

export const format = defineKeyword({
  name: 'format',
  valueType: 'string',
  annotation: true,
  plan(name: string, context) {
    const known = context.options.assertFormats === false ? undefined : context.format(name);
    return known ? { kind: 'format', name, format: known } : undefined;
  },
});
