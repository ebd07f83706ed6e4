import { defineVocabulary } from '@polyschema/core/lean';
import { draft6Vocabulary } from '@polyschema/draft6/lean';
import { comment } from './keywords/comment';
import { contentEncoding, contentMediaType } from './keywords/content';
import { ifThenElse } from './keywords/if-then-else';
import { readOnly, writeOnly } from './keywords/read-write-only';

export const uri = 'http://json-schema.org/draft-07/schema#';

export const draft7Vocabulary = defineVocabulary({
  uri,
  extends: draft6Vocabulary,
  keywords: [...ifThenElse, readOnly, writeOnly, comment, contentEncoding, contentMediaType],
});
