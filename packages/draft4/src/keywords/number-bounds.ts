import { defineKeyword } from '@polyschema/core/lean';

/** A bound, and the boolean keyword that makes it exclusive. */
function bound(name: string, side: 'min' | 'max', flag: string) {
  const keyword = defineKeyword({
    name,
    valueType: 'number',
    plan: (limit: number, context) => ({
      kind: 'bound',
      of: 'value',
      side,
      limit,
      exclusive: context.sibling(flag) === true,
    }),
  });
  return [keyword, defineKeyword({ name: flag, valueType: 'boolean' })];
}

export const numberBounds = [
  ...bound('minimum', 'min', 'exclusiveMinimum'),
  ...bound('maximum', 'max', 'exclusiveMaximum'),
];
