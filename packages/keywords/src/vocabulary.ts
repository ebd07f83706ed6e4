import { defineVocabulary, type Keyword, type Vocabulary } from '@polyschema/core';

export function vocabularyOf(name: string, keywords: readonly Keyword[]): Vocabulary {
  return defineVocabulary({ uri: `urn:polyschema:vocabulary:${name}`, keywords });
}
