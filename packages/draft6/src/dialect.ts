import { defineVocabulary, pickKeywords } from '@polyschema/core';
import { draft4Vocabulary } from '@polyschema/draft4';
import { commonToDrafts, deferDialect } from '@polyschema/draft4/defer';
import { draft6Formats } from '@polyschema/formats';
import { metaSchemas } from './meta-schemas.generated';
import { draft6Vocabulary as lean, uri } from './vocabulary';

/** Unlike the lean one, it gives advice on formats. */
export const draft6Vocabulary = defineVocabulary({
  uri,
  extends: lean,
  keywords: pickKeywords(draft4Vocabulary, ['format']),
});

export const draft6 = /* @__PURE__ */ deferDialect({ uri, name: 'draft6' }, () => ({
  vocabularies: [draft6Vocabulary],
  formats: draft6Formats,
  metaSchemas: metaSchemas(),
  ...commonToDrafts,
}));
