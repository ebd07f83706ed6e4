import type { TypeName } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';

const TYPE_NAMES: readonly unknown[] = ['null', 'boolean', 'integer', 'number', 'string', 'array', 'object'];

export const type = defineKeyword({
  name: 'type',
  checkValue(value) {
    const known = Array.isArray(value)
      ? Array.from(value).every((name) => TYPE_NAMES.includes(name))
      : TYPE_NAMES.includes(value);
    return known ? undefined : `must be one of ${TYPE_NAMES.join(', ')}, or an array of these`;
  },
  plan: (types: TypeName | TypeName[]) => ({
    kind: 'type',
    types: typeof types === 'string' ? [types] : types,
    integersAsWritten: true,
  }),
});
