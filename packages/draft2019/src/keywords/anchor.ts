import { defineKeyword } from '@polyschema/core';

export const anchor = defineKeyword({ name: '$anchor', valueType: 'string', identifies: 'anchor' });
