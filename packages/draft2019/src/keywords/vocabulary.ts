import { defineKeyword } from '@polyschema/core';

export const vocabulary = defineKeyword({ name: '$vocabulary', listsVocabularies: true });
