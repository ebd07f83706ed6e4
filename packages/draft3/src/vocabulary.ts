import { defineVocabulary } from '@polyschema/core/lean';
import { draft4Vocabulary } from '@polyschema/draft4/lean';
import { dependencies } from './keywords/dependencies';
import { divisibleBy } from './keywords/divisible-by';
import { extendsKeyword } from './keywords/extends';
import { properties, required } from './keywords/properties';
import { disallow, type } from './keywords/type';

export const uri = 'http://json-schema.org/draft-03/schema#';

// It is told as its differences from draft 4, so that the later drafts need not carry it.
// `definitions` came with draft 4 too, but schemas of draft 3 use it.
export const draft3Vocabulary = defineVocabulary({
  uri,
  extends: draft4Vocabulary,
  without: ['multipleOf', 'minProperties', 'maxProperties', 'allOf', 'anyOf', 'oneOf', 'not'],
  keywords: [type, disallow, extendsKeyword, divisibleBy, properties, required, dependencies],
});
