import { defineDialect, defineVocabulary, pickKeywords } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { draft2020 } from '@polyschema/draft2020';
import { openapiFormats } from './formats';
import { descriptive } from './keywords/descriptive';
import { discriminator } from './keywords/discriminator';
import { documentKeywords } from './keywords/document';
import { nullable, type } from './keywords/nullable';
import { metaSchemas30, metaSchemas31, URI_30, URI_31, VOCABULARY_31 } from './meta-schemas';

const shared = [discriminator, ...descriptive, ...documentKeywords];

export const openapi30 = /* @__PURE__ */ defineDialect({
  uri: URI_30,
  name: 'openapi30',
  extends: draft4,
  without: ['id'],
  keywords: [type, nullable, ...pickKeywords(draft2020, ['readOnly', 'writeOnly', 'deprecated']), ...shared],
  formats: openapiFormats,
  metaSchemas: metaSchemas30,
});

export const openapi31 = /* @__PURE__ */ defineDialect({
  uri: URI_31,
  name: 'openapi31',
  extends: draft2020,
  vocabularies: [defineVocabulary({ uri: VOCABULARY_31, keywords: shared })],
  formats: openapiFormats,
  metaSchemas: metaSchemas31,
});
