import { type Keyword, pickKeywords } from '@polyschema/core';
import { draft7Vocabulary } from '@polyschema/draft7';

export function fromDraft7(...names: string[]): Keyword[] {
  return pickKeywords(draft7Vocabulary, names);
}

export function keywordOfDraft7(name: string): Keyword {
  return fromDraft7(name)[0] as Keyword;
}
