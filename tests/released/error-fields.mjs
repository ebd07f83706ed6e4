/** The fields that an error could have in release 0.1.0. */
export const ERROR_FIELDS = [
  'code',
  'keyword',
  'message',
  'instanceLocation',
  'keywordLocation',
  'absoluteKeywordLocation',
  'expected',
  'actual',
  'suggestion',
  'causes',
  'exclusive',
  'requiredBy',
];
