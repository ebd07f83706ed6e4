import { defineKeyword } from '@polyschema/core/lean';

export const id = defineKeyword({ name: '$id', valueType: 'string', identifies: 'uri' });
