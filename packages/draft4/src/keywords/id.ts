import { defineKeyword } from '@polyschema/core';

export const id = defineKeyword({ name: 'id', valueType: 'string', identifies: 'uri' });
