import { type Dialect, defineVocabulary, pickKeywords } from '@polyschema/core';
import { draft4 } from '@polyschema/draft4';
import { deferDialect } from '@polyschema/draft4/defer';
import { draft2020 } from '@polyschema/draft2020';
import { type FindDialect, recognizeDocument } from './document-dialect';
import { openapiFormats } from './formats';
import { descriptive } from './keywords/descriptive';
import { discriminator } from './keywords/discriminator';
import { documentKeywords, self, swaggerDocumentKeywords } from './keywords/document';
import { heedingKeywords, nullable, type } from './keywords/nullable';
import { swaggerKeywords } from './keywords/swagger';
import { metaSchemas20, metaSchemas30 } from './meta-schemas/on-draft4';
import { metaSchemas31, metaSchemas32, VOCABULARY_31, VOCABULARY_32 } from './meta-schemas/on-draft2020';
import { checkTarget } from './targets';
import { ALIASES_31, ALIASES_32, URI_20, URI_30, URI_31, URI_32 } from './versions';

const shared = [discriminator, ...descriptive, ...documentKeywords];

function recognize(document: unknown, context: { dialectOf: FindDialect }): Dialect | undefined {
  return recognizeDocument(document, (uri) => context.dialectOf(uri), ownDialects);
}

export const swagger20 = /* @__PURE__ */ deferDialect({ uri: URI_20, name: 'swagger20', recognize }, () => ({
  extends: draft4,
  without: ['id'],
  options: ['looseNullable'],
  keywords: [
    ...swaggerKeywords(),
    ...pickKeywords(draft2020, ['readOnly']),
    ...descriptive,
    ...swaggerDocumentKeywords,
  ],
  formats: openapiFormats,
  checkTarget,
  metaSchemas: metaSchemas20(),
}));

export const openapi30 = /* @__PURE__ */ deferDialect({ uri: URI_30, name: 'openapi30', recognize }, () => ({
  extends: draft4,
  without: ['id'],
  options: ['looseNullable'],
  keywords: [
    type,
    nullable,
    ...heedingKeywords('nullable'),
    ...pickKeywords(draft2020, ['readOnly', 'writeOnly', 'deprecated']),
    ...shared,
  ],
  formats: openapiFormats,
  checkTarget,
  metaSchemas: metaSchemas30(),
}));

export const openapi31 = /* @__PURE__ */ deferDialect(
  { uri: URI_31, name: 'openapi31', aliases: ALIASES_31, recognize },
  () => ({
    extends: draft2020,
    vocabularies: [defineVocabulary({ uri: VOCABULARY_31, keywords: shared })],
    formats: openapiFormats,
    checkTarget,
    metaSchemas: metaSchemas31(),
  }),
);

export const openapi32 = /* @__PURE__ */ deferDialect(
  { uri: URI_32, name: 'openapi32', aliases: ALIASES_32, recognize },
  () => ({
    extends: draft2020,
    vocabularies: [defineVocabulary({ uri: VOCABULARY_32, keywords: [...shared, self] })],
    formats: openapiFormats,
    checkTarget,
    metaSchemas: metaSchemas32(),
  }),
);

/** The first is the default of this package. */
export const ownDialects: readonly Dialect[] = [openapi31, openapi30, openapi32, swagger20];
