import { type Keyword, pickKeywords } from '@polyschema/core';
import { draft4Vocabulary } from '@polyschema/draft4';

export function keywordOfDraft4(name: string): Keyword {
  return pickKeywords(draft4Vocabulary, [name])[0] as Keyword;
}
