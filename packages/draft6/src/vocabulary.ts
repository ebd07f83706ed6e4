import { defineVocabulary } from '@polyschema/core/lean';
import { draft4Vocabulary } from '@polyschema/draft4/lean';
import { constKeyword } from './keywords/const';
import { contains } from './keywords/contains';
import { examples } from './keywords/examples';
import { exclusiveBounds } from './keywords/exclusive-bounds';
import { id } from './keywords/id';
import { propertyNames } from './keywords/property-names';
import { type } from './keywords/type';

export const uri = 'http://json-schema.org/draft-06/schema#';

export const draft6Vocabulary = defineVocabulary({
  uri,
  extends: draft4Vocabulary,
  without: ['id'],
  keywords: [id, type, constKeyword, ...exclusiveBounds, contains, propertyNames, examples],
});
