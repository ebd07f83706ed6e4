import type { Keyword } from '@polyschema/core';
import { pickKeywords } from '@polyschema/core/lean';
import { draft4Vocabulary } from '@polyschema/draft4/lean';

export function keywordOfDraft4(name: string): Keyword {
  return pickKeywords(draft4Vocabulary, [name])[0] as Keyword;
}
