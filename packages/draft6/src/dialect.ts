import { defineVocabulary } from '@polyschema/core';
import { draft4Vocabulary } from '@polyschema/draft4';
import { commonToDrafts, deferDialect } from '@polyschema/draft4/defer';
import { draft6Formats } from '@polyschema/formats';
import { constKeyword } from './keywords/const';
import { contains } from './keywords/contains';
import { examples } from './keywords/examples';
import { exclusiveBounds } from './keywords/exclusive-bounds';
import { id } from './keywords/id';
import { propertyNames } from './keywords/property-names';
import { type } from './keywords/type';
import { metaSchemas } from './meta-schemas.generated';

const uri = 'http://json-schema.org/draft-06/schema#';

export const draft6Vocabulary = defineVocabulary({
  uri,
  extends: draft4Vocabulary,
  without: ['id'],
  keywords: [id, type, constKeyword, ...exclusiveBounds, contains, propertyNames, examples],
});

export const draft6 = /* @__PURE__ */ deferDialect({ uri, name: 'draft6' }, () => ({
  vocabularies: [draft6Vocabulary],
  formats: draft6Formats,
  metaSchemas: metaSchemas(),
  ...commonToDrafts,
}));
