import { defineKeyword } from '@polyschema/core';

export const comment = defineKeyword({ name: '$comment' });
