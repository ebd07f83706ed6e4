import { defineKeyword } from '@polyschema/core';
import { keywordOfDraft4 } from '../inherited';

export const divisibleBy = defineKeyword({ ...keywordOfDraft4('multipleOf'), name: 'divisibleBy' });
