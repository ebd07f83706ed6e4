import { defineVocabulary, pickKeywords } from '@polyschema/core';
import { draft4Vocabulary } from '@polyschema/draft4';
import { commonToDrafts, contentPlans, deferDialect } from '@polyschema/draft4/defer';
import { draft7Formats } from '@polyschema/formats';
import { contentEncoding, contentMediaType } from './keywords/content';
import { metaSchemas } from './meta-schemas.generated';
import { draft7Vocabulary as lean, uri } from './vocabulary';

/** Unlike the lean one, it gives advice on formats and can check content. */
export const draft7Vocabulary = defineVocabulary({
  uri,
  extends: lean,
  keywords: [
    ...pickKeywords(draft4Vocabulary, ['format']),
    { ...contentEncoding, plan: contentPlans.contentEncoding },
    { ...contentMediaType, plan: contentPlans.contentMediaType },
  ],
});

export const draft7 = /* @__PURE__ */ deferDialect({ uri, name: 'draft7' }, () => ({
  vocabularies: [draft7Vocabulary],
  formats: draft7Formats,
  metaSchemas: metaSchemas(),
  ...commonToDrafts,
}));
