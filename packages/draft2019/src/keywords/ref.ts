import { defineKeyword } from '@polyschema/core/lean';
import { keywordOfDraft7 } from '../inherited';

export const ref = defineKeyword({ ...keywordOfDraft7('$ref'), hidesSiblings: false });
