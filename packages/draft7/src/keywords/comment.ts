import { defineKeyword } from '@polyschema/core/lean';

export const comment = defineKeyword({ name: '$comment' });
