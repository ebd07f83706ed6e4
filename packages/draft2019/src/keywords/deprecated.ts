import { defineKeyword } from '@polyschema/core';

export const deprecated = defineKeyword({ name: 'deprecated', annotation: true });
