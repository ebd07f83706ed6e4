import { defineVocabulary, pickKeywords } from '@polyschema/core';
import { inspection } from '@polyschema/core/features';
import { draft4Vocabulary } from '@polyschema/draft4';
import { commonToDrafts, deferDialect } from '@polyschema/draft4/defer';
import { draft4Formats } from '@polyschema/formats';
import { draft3Formats } from './formats';
import { metaSchemas } from './meta-schemas.generated';
import { draft3Vocabulary as lean, uri } from './vocabulary';

/** Unlike the lean one, it gives advice on formats. */
export const draft3Vocabulary = defineVocabulary({
  uri,
  extends: lean,
  keywords: pickKeywords(draft4Vocabulary, ['format']),
});

export const draft3 = /* @__PURE__ */ deferDialect({ uri, name: 'draft3' }, () => ({
  vocabularies: [draft3Vocabulary],
  formats: {
    ...draft4Formats,
    'ip-address': draft4Formats.ipv4,
    'host-name': draft4Formats.hostname,
    ...draft3Formats(),
  },
  metaSchemas: metaSchemas(),
  use: [inspection],
  ...commonToDrafts,
}));
