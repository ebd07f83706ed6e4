import { defineVocabulary } from '@polyschema/core/lean';
import { additionalItems } from './keywords/additional-items';
import { additionalProperties } from './keywords/additional-properties';
import { combinations } from './keywords/combinations';
import { definitions } from './keywords/definitions';
import { dependencies } from './keywords/dependencies';
import { enumKeyword } from './keywords/enum';
import { format } from './keywords/format';
import { id } from './keywords/id';
import { items } from './keywords/items';
import { metaData } from './keywords/meta-data';
import { multipleOf } from './keywords/multiple-of';
import { not } from './keywords/not';
import { numberBounds } from './keywords/number-bounds';
import { pattern } from './keywords/pattern';
import { patternProperties } from './keywords/pattern-properties';
import { properties } from './keywords/properties';
import { ref } from './keywords/ref';
import { required } from './keywords/required';
import { sizeBounds } from './keywords/size-bounds';
import { type } from './keywords/type';
import { uniqueItems } from './keywords/unique-items';

export const uri = 'http://json-schema.org/draft-04/schema#';

export const draft4Vocabulary = defineVocabulary({
  uri,
  keywords: [
    id,
    ref,
    definitions,
    type,
    enumKeyword,
    multipleOf,
    ...numberBounds,
    ...sizeBounds,
    pattern,
    format,
    items,
    additionalItems,
    uniqueItems,
    required,
    properties,
    patternProperties,
    additionalProperties,
    dependencies,
    ...combinations,
    not,
    ...metaData,
  ],
});
