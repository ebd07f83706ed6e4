import { defineKeyword } from '@polyschema/core/lean';
import { ref } from './ref';

export const recursiveRef = defineKeyword({ ...ref, name: '$recursiveRef', refers: 'dynamic' });
export const recursiveAnchor = defineKeyword({
  name: '$recursiveAnchor',
  valueType: 'boolean',
  identifies: 'dynamicAnchor',
});
