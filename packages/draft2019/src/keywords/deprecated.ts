import { defineKeyword } from '@polyschema/core/lean';

export const deprecated = defineKeyword({ name: 'deprecated', annotation: true });
