import { defineVocabulary, pickKeywords, type VocabularyDefinition } from '@polyschema/core';
import { commonToDrafts, deferDialect } from '@polyschema/draft4/defer';
import { draft2019Vocabularies as earlier } from '@polyschema/draft2019';
import { draft2020Formats } from '@polyschema/formats';
import { contains } from './keywords/contains';
import { dynamicAnchor, dynamicRef } from './keywords/dynamic-ref';
import { items } from './keywords/items';
import { prefixItems } from './keywords/prefix-items';
import { metaSchemas } from './meta-schemas.generated';

function named(name: string, definition: Omit<VocabularyDefinition, 'uri'>) {
  return defineVocabulary({ uri: `https://json-schema.org/draft/2020-12/vocab/${name}`, ...definition });
}

const UNEVALUATED = ['unevaluatedProperties', 'unevaluatedItems'];

export const draft2020Vocabularies = {
  core: named('core', {
    extends: earlier.core,
    without: ['$recursiveRef', '$recursiveAnchor'],
    keywords: [dynamicRef, dynamicAnchor],
  }),
  applicator: named('applicator', {
    extends: earlier.applicator,
    without: ['additionalItems', ...UNEVALUATED],
    keywords: [prefixItems, items, contains],
  }),
  unevaluated: named('unevaluated', { keywords: pickKeywords(earlier.applicator, UNEVALUATED) }),
  validation: named('validation', { extends: earlier.validation }),
  metaData: named('meta-data', { extends: earlier.metaData }),
  content: named('content', { extends: earlier.content }),
  formatAnnotation: named('format-annotation', { extends: earlier.format }),
  formatAssertion: named('format-assertion', { keywords: earlier.format.whenRequired }),
};

const { formatAssertion, ...inForce } = draft2020Vocabularies;

export const draft2020 = /* @__PURE__ */ deferDialect(
  {
    uri: 'https://json-schema.org/draft/2020-12/schema',
    name: 'draft2020',
  },
  () => ({
    vocabularies: Object.values(inForce),
    optionalVocabularies: [formatAssertion],
    formats: draft2020Formats,
    metaSchemas: metaSchemas(),
    ...commonToDrafts,
  }),
);
