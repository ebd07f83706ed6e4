import { defineKeyword } from '@polyschema/core/lean';

export const vocabulary = defineKeyword({ name: '$vocabulary', listsVocabularies: true });
