import type { Keyword } from '@polyschema/core';
import { pickKeywords } from '@polyschema/core/lean';
import { draft7Vocabulary } from '@polyschema/draft7/lean';

export function fromDraft7(...names: string[]): Keyword[] {
  return pickKeywords(draft7Vocabulary, names);
}

export function keywordOfDraft7(name: string): Keyword {
  return fromDraft7(name)[0] as Keyword;
}
