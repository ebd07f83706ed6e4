// Where Swagger 2.0 differs from OpenAPI 3.0.
import { defineKeyword, pickKeywords } from '@polyschema/core/lean';
import { draft4Vocabulary } from '@polyschema/draft4/lean';
import { heeding, heedingKeywords } from './nullable';

const [plainType] = pickKeywords(draft4Vocabulary, ['type']);

/** A `file` is a response of any content. */
const type = defineKeyword({
  ...plainType,
  name: 'type',
  checkValue: (value, context) => (value === 'file' ? undefined : plainType?.checkValue?.(value, context)),
  plan: (value, context) => (value === 'file' ? undefined : plainType?.plan?.(value, context)),
});

export const swaggerKeywords = () => [
  defineKeyword({ name: 'discriminator', valueType: 'string', annotation: true }),
  defineKeyword({ name: 'x-nullable', annotation: true }),
  heeding('x-nullable', type),
  ...heedingKeywords('x-nullable'),
];
