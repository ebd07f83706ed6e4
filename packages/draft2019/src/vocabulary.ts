import type { Keyword, Vocabulary } from '@polyschema/core';
import { defineVocabulary, pickKeywords } from '@polyschema/core/lean';
import { draft7Vocabulary } from '@polyschema/draft7/lean';
import { fromDraft7 } from './inherited';
import { anchor } from './keywords/anchor';
import { contains, maxContains, minContains } from './keywords/contains';
import { contentSchema } from './keywords/content-schema';
import { defs } from './keywords/defs';
import { dependentRequired } from './keywords/dependent-required';
import { dependentSchemas } from './keywords/dependent-schemas';
import { deprecated } from './keywords/deprecated';
import { formatAnnotation, formatAssertion } from './keywords/format';
import { recursiveAnchor, recursiveRef } from './keywords/recursive-ref';
import { ref } from './keywords/ref';
import { unevaluatedItems, unevaluatedProperties } from './keywords/unevaluated';
import { vocabulary } from './keywords/vocabulary';

export const uri = 'https://json-schema.org/draft/2019-09/schema';

function named(name: string, keywords: Keyword[], whenRequired?: Keyword[]) {
  return defineVocabulary({ uri: `https://json-schema.org/draft/2019-09/vocab/${name}`, keywords, whenRequired });
}

/** The two vocabularies that differ between a lean draft and a full one. `plan` is that of `contentSchema`. */
export function formatAndContent(draft7: Vocabulary, plan?: Keyword['plan']) {
  const [format, encoding, mediaType] = pickKeywords(draft7, ['format', 'contentEncoding', 'contentMediaType']) as [
    Keyword,
    Keyword,
    Keyword,
  ];
  return {
    format: named('format', [formatAnnotation(format)], [formatAssertion(format)]),
    content: named('content', [encoding, mediaType, { ...contentSchema, plan }]),
  };
}

// `definitions` and `dependencies` are retired, but the meta-schema keeps their names and real schemas still use them.
export const draft2019Vocabularies = {
  core: named('core', [
    ...fromDraft7('$id', '$comment', 'definitions'),
    ref,
    anchor,
    recursiveRef,
    recursiveAnchor,
    defs,
    vocabulary,
  ]),
  applicator: named('applicator', [
    ...fromDraft7('allOf', 'anyOf', 'oneOf', 'not', 'if', 'then', 'else', 'items', 'additionalItems', 'dependencies'),
    ...fromDraft7('properties', 'patternProperties', 'additionalProperties', 'propertyNames'),
    contains,
    dependentSchemas,
    unevaluatedProperties,
    unevaluatedItems,
  ]),
  validation: named('validation', [
    ...fromDraft7('type', 'enum', 'const', 'multipleOf', 'minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'),
    ...fromDraft7('minLength', 'maxLength', 'pattern', 'minItems', 'maxItems', 'uniqueItems'),
    ...fromDraft7('minProperties', 'maxProperties', 'required'),
    minContains,
    maxContains,
    dependentRequired,
  ]),
  metaData: named('meta-data', [
    ...fromDraft7('title', 'description', 'default', 'examples', 'readOnly', 'writeOnly'),
    deprecated,
  ]),
  ...formatAndContent(draft7Vocabulary),
};
