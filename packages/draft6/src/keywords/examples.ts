import { defineKeyword } from '@polyschema/core/lean';

export const examples = defineKeyword({ name: 'examples', annotation: true });
