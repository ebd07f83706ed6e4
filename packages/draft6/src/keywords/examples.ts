import { defineKeyword } from '@polyschema/core';

export const examples = defineKeyword({ name: 'examples', annotation: true });
