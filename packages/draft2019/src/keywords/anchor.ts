import { defineKeyword } from '@polyschema/core/lean';

export const anchor = defineKeyword({ name: '$anchor', valueType: 'string', identifies: 'anchor' });
