import type { DialectContext } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';

function asserted(name: unknown, context: DialectContext) {
  return context.options.assertFormats === false ? undefined : context.format(name as string);
}

export const format = defineKeyword({
  name: 'format',
  valueType: 'string',
  annotation: true,
  // Asking this early lets a lean engine say at once that it lacks the format.
  checkValue: (name, context) => void asserted(name, context),
  plan(name: string, context) {
    const known = asserted(name, context);
    return known ? { kind: 'format', name, format: known } : undefined;
  },
});
