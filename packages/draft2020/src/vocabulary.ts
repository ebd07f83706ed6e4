import type { VocabularyDefinition } from '@polyschema/core';
import { defineVocabulary, pickKeywords } from '@polyschema/core/lean';
import { draft2019Vocabularies as earlier } from '@polyschema/draft2019/lean';
import { contains } from './keywords/contains';
import { dynamicAnchor, dynamicRef } from './keywords/dynamic-ref';
import { items } from './keywords/items';
import { prefixItems } from './keywords/prefix-items';

export const uri = 'https://json-schema.org/draft/2020-12/schema';

function named(name: string, definition: Omit<VocabularyDefinition, 'uri'>) {
  return defineVocabulary({ uri: `https://json-schema.org/draft/2020-12/vocab/${name}`, ...definition });
}

/** The vocabularies that differ between a lean draft and a full one. */
export function formatAndContent({ format, content }: typeof earlier) {
  return {
    content: named('content', { extends: content }),
    formatAnnotation: named('format-annotation', { extends: format }),
    formatAssertion: named('format-assertion', { keywords: format.whenRequired }),
  };
}

/** As a dialect takes them: formats are asserted only where a meta-schema says so. */
export function inForceAndOptional({ formatAssertion, ...inForce }: typeof draft2020Vocabularies) {
  return { vocabularies: Object.values(inForce), optionalVocabularies: [formatAssertion] };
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
  ...formatAndContent(earlier),
};
