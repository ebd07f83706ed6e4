import { defineKeyword } from '@polyschema/core/lean';

function bound(name: string, side: 'min' | 'max') {
  return defineKeyword({
    name,
    valueType: 'number',
    plan: (limit: number) => ({ kind: 'bound', of: 'value', side, limit, exclusive: true }),
  });
}

export const exclusiveBounds = [bound('exclusiveMinimum', 'min'), bound('exclusiveMaximum', 'max')];
