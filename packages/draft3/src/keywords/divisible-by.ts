import { defineKeyword } from '@polyschema/core/lean';
import { keywordOfDraft4 } from '../inherited';

export const divisibleBy = defineKeyword({ ...keywordOfDraft4('multipleOf'), name: 'divisibleBy' });
