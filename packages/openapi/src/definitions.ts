import type { Dialect, DialectDefinition } from '@polyschema/core';
import { documentDialects, inspection } from '@polyschema/core/features';
import { defineVocabulary, pickKeywords } from '@polyschema/core/lean';
import type { DialectHead } from '@polyschema/draft4/defer';
import { type FindDialect, recognizeDocument } from './document-dialect';
import { descriptive } from './keywords/descriptive';
import { discriminator } from './keywords/discriminator';
import { documentKeywords, self, swaggerDocumentKeywords } from './keywords/document';
import { heedingKeywords, nullable, type } from './keywords/nullable';
import { swaggerKeywords } from './keywords/swagger';
import { metaSchemas20, metaSchemas30 } from './meta-schemas/on-draft4';
import { metaSchemas31, metaSchemas32, VOCABULARY_31, VOCABULARY_32 } from './meta-schemas/on-draft2020';
import { heedRootDialects } from './root-dialects';
import { selectByTag } from './selection/select';
import { checkTarget } from './targets';
import { ALIASES_31, ALIASES_32, URI_20, URI_30, URI_31, URI_32 } from './versions';

const shared = [discriminator, ...descriptive, ...documentKeywords];

const afterRead: Dialect['afterRead'] = (node, scan) => {
  heedRootDialects(node, scan);
  selectByTag(node, scan);
};

/** What the dialects of OpenAPI are built from, lean or full. */
export interface Parts {
  readonly draft4: Dialect;
  readonly draft2020: Dialect;
  readonly formats: Dialect['formats'];
  define(head: DialectHead, body: () => Omit<DialectDefinition, keyof DialectHead>): Dialect;
}

export function dialectsFrom({ draft4, draft2020, formats, define }: Parts) {
  function recognize(document: unknown, context: { dialectOf: FindDialect }): Dialect | undefined {
    return recognizeDocument(document, (uri) => context.dialectOf(uri), ownDialects, formats);
  }

  const swagger20 = define({ uri: URI_20, name: 'swagger20', recognize }, () => ({
    extends: draft4,
    without: ['id'],
    options: ['looseNullable', 'discriminator'],
    use: [documentDialects, inspection],
    keywords: [
      ...swaggerKeywords(),
      ...pickKeywords(draft2020, ['readOnly']),
      ...descriptive,
      ...swaggerDocumentKeywords,
    ],
    formats,
    checkTarget,
    afterRead: selectByTag,
    metaSchemas: metaSchemas20(),
  }));

  const openapi30 = define({ uri: URI_30, name: 'openapi30', recognize }, () => ({
    extends: draft4,
    without: ['id'],
    options: ['looseNullable', 'discriminator'],
    use: [documentDialects, inspection],
    keywords: [
      type,
      nullable,
      ...heedingKeywords('nullable'),
      ...pickKeywords(draft2020, ['readOnly', 'writeOnly', 'deprecated']),
      ...shared,
    ],
    formats,
    checkTarget,
    afterRead: selectByTag,
    metaSchemas: metaSchemas30(),
  }));

  const openapi31 = define({ uri: URI_31, name: 'openapi31', aliases: ALIASES_31, recognize }, () => ({
    extends: draft2020,
    vocabularies: [defineVocabulary({ uri: VOCABULARY_31, keywords: shared })],
    options: ['discriminator'],
    use: [documentDialects, inspection],
    formats,
    checkTarget,
    afterRead,
    metaSchemas: metaSchemas31(),
  }));

  const openapi32 = define({ uri: URI_32, name: 'openapi32', aliases: ALIASES_32, recognize }, () => ({
    extends: draft2020,
    vocabularies: [defineVocabulary({ uri: VOCABULARY_32, keywords: [...shared, self] })],
    options: ['discriminator'],
    use: [documentDialects, inspection],
    formats,
    checkTarget,
    afterRead,
    metaSchemas: metaSchemas32(),
  }));

  /** The first is the default of this package. */
  const ownDialects: readonly Dialect[] = [openapi31, openapi30, openapi32, swagger20];
  return { swagger20, openapi30, openapi31, openapi32, ownDialects };
}
