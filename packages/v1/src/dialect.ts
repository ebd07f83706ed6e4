import { defineVocabulary } from '@polyschema/core';
import { deferDialect } from '@polyschema/draft4/defer';
import { draft2020, draft2020Vocabularies } from '@polyschema/draft2020';
import { dynamicRef } from './keywords/dynamic-ref';
import { propertyDependencies } from './keywords/property-dependencies';
import { metaSchemas, URI } from './meta-schemas';

/** The proposal has no URI yet, so this one is ours. */
export const propertyDependenciesVocabulary = defineVocabulary({
  uri: 'urn:polyschema:vocabulary:propertyDependencies',
  keywords: [propertyDependencies],
});

export const v1 = /* @__PURE__ */ deferDialect(
  {
    uri: URI,
    name: 'v1',
    // Each year's release also has a URI of its own.
    aliases: /^https?:\/\/json-schema\.org\/v1\/2026#?$/,
  },
  () => ({
    extends: draft2020,
    vocabularies: [draft2020Vocabularies.formatAssertion, propertyDependenciesVocabulary],
    keywords: [dynamicRef],
    metaSchemas: metaSchemas(),
  }),
);
