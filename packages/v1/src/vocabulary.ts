import type { Dialect, Vocabulary } from '@polyschema/core';
import { defineVocabulary } from '@polyschema/core/lean';
import { dynamicRef } from './keywords/dynamic-ref';
import { propertyDependencies } from './keywords/property-dependencies';
import { metaSchemas, URI } from './meta-schemas';

/** The proposal has no URI yet, so this one is ours. */
export const propertyDependenciesVocabulary = defineVocabulary({
  uri: 'urn:polyschema:vocabulary:propertyDependencies',
  keywords: [propertyDependencies],
});

export const head = {
  uri: URI,
  name: 'v1',
  // Each year's release also has a URI of its own.
  aliases: /^https?:\/\/json-schema\.org\/v1\/2026#?$/,
};

/** How it differs from 2020-12, lean or full. */
export const differencesFrom = (draft2020: Dialect, formatAssertion: Vocabulary) => ({
  extends: draft2020,
  vocabularies: [formatAssertion, propertyDependenciesVocabulary],
  keywords: [dynamicRef],
  metaSchemas: metaSchemas(draft2020.uri),
});
