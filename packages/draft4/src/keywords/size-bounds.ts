import { defineKeyword } from '@polyschema/core/lean';

function bound(name: string, side: 'min' | 'max', of: 'length' | 'items' | 'members') {
  return defineKeyword({ name, valueType: 'count', plan: (limit: number) => ({ kind: 'bound', of, side, limit }) });
}

export const sizeBounds = [
  bound('minLength', 'min', 'length'),
  bound('maxLength', 'max', 'length'),
  bound('minItems', 'min', 'items'),
  bound('maxItems', 'max', 'items'),
  bound('minProperties', 'min', 'members'),
  bound('maxProperties', 'max', 'members'),
];
