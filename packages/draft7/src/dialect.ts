import { defineVocabulary } from '@polyschema/core';
import { commonToDrafts, deferDialect } from '@polyschema/draft4/defer';
import { draft6Vocabulary } from '@polyschema/draft6';
import { draft7Formats } from '@polyschema/formats';
import { comment } from './keywords/comment';
import { contentEncoding, contentMediaType } from './keywords/content';
import { ifThenElse } from './keywords/if-then-else';
import { readOnly, writeOnly } from './keywords/read-write-only';
import { metaSchemas } from './meta-schemas.generated';

const uri = 'http://json-schema.org/draft-07/schema#';

export const draft7Vocabulary = defineVocabulary({
  uri,
  extends: draft6Vocabulary,
  keywords: [...ifThenElse, readOnly, writeOnly, comment, contentEncoding, contentMediaType],
});

export const draft7 = /* @__PURE__ */ deferDialect({ uri, name: 'draft7' }, () => ({
  vocabularies: [draft7Vocabulary],
  formats: draft7Formats,
  metaSchemas: metaSchemas(),
  ...commonToDrafts,
}));
