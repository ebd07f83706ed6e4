import { defineKeyword } from '@polyschema/core';
import { adviseOnFormat, isBuiltInFormat } from '@polyschema/formats';

export const format = defineKeyword({
  name: 'format',
  valueType: 'string',
  annotation: true,
  plan(name: string, context) {
    const known = context.options.assertFormats === false ? undefined : context.format(name);
    if (!known) return undefined;
    const check = typeof known === 'object' && 'validate' in known ? known.validate : known;
    return { kind: 'format', name, format: known, advise: isBuiltInFormat(name, check) ? adviseOnFormat : undefined };
  },
});
