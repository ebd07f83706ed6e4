import { URI_20, URI_30 } from '../versions';
import { all, boolean, ownKeywords, string } from './parts';

const subschema = { $ref: '#' };
const subschemas = { type: 'array', minItems: 1, items: subschema };
const namedSubschemas = { type: 'object', additionalProperties: subschema };
const TYPES = ['boolean', 'integer', 'number', 'string', 'array', 'object'];

/** JSON Schema has these, and neither Swagger 2.0 nor OpenAPI 3.0 does. */
const LACKING = [
  'id $id $anchor $dynamicAnchor $dynamicRef $recursiveAnchor $recursiveRef $defs $vocabulary $comment',
  'const if then else examples contentEncoding contentMediaType contentSchema',
  'additionalItems prefixItems contains minContains maxContains unevaluatedItems',
  'patternProperties propertyNames dependencies dependentRequired dependentSchemas unevaluatedProperties',
];

function metaSchemasOf(uri: string, properties: object, rules?: object): Record<string, object> {
  const schemaObject = {
    properties: {
      ...ownKeywords(),
      ...all('title description format pattern', string),
      ...all('readOnly uniqueItems exclusiveMinimum exclusiveMaximum', boolean),
      ...all('minimum maximum', { type: 'number' }),
      ...all('minLength maxLength minItems maxItems minProperties maxProperties', { type: 'integer', minimum: 0 }),
      enum: { type: 'array', minItems: 1 },
      multipleOf: { type: 'number', not: { maximum: 0, type: 'number' } },
      required: { type: 'array', minItems: 1, uniqueItems: true, items: string },
      properties: namedSubschemas,
      // A document of Swagger has them, and so has a bundle.
      definitions: namedSubschemas,
      additionalProperties: { anyOf: [boolean, subschema] },
      ...all(LACKING.join(' '), false),
      ...properties,
    },
    dependencies: { exclusiveMinimum: ['minimum'], exclusiveMaximum: ['maximum'] },
    ...rules,
  };
  // Whatever stands beside a reference is ignored. `if` says that with the plainest errors, but an engine without
  // draft 7 reads this in the dialect itself. There the choice says the same.
  const isReference = { required: ['$ref'] };
  const knowsIf = { not: { if: true, then: false } };
  const rule = { if: isReference, else: schemaObject, anyOf: [knowsIf, schemaObject, isReference] };
  return {
    [uri]: {
      $schema: 'http://json-schema.org/draft-07/schema#',
      type: 'object',
      properties: { $ref: string },
      ...rule,
    },
  };
}

export const metaSchemas20 = () =>
  metaSchemasOf(URI_20, {
    type: { anyOf: [{ enum: [...TYPES, 'null', 'file'] }, { type: 'array', items: { enum: [...TYPES, 'null'] } }] },
    items: { anyOf: [subschema, subschemas] },
    allOf: subschemas,
    discriminator: string,
    ...all('anyOf oneOf not nullable writeOnly', false),
  });

export const metaSchemas30 = () =>
  metaSchemasOf(
    URI_30,
    {
      type: { enum: TYPES },
      ...all('not items', subschema),
      ...all('allOf anyOf oneOf', subschemas),
      ...all('nullable writeOnly deprecated', boolean),
    },
    {
      anyOf: [
        { required: ['items'] },
        { not: { type: 'object', required: ['type'], properties: { type: { enum: ['array'] } } } },
      ],
      not: {
        type: 'object',
        required: ['readOnly', 'writeOnly'],
        properties: all('readOnly writeOnly', { enum: [true] }),
      },
    },
  );
