// Our own, from the text of the specifications. They speak of Schema Objects alone, not of the rest of a document.
import { draft2020 } from '@polyschema/draft2020';

export const URI_30 = 'https://spec.openapis.org/oas/3.0/dialect';
export const URI_31 = 'https://spec.openapis.org/oas/3.1/dialect/base';
export const VOCABULARY_31 = 'https://spec.openapis.org/oas/3.1/vocab/base';
const META_31 = 'https://spec.openapis.org/oas/3.1/meta/base';

const string = { type: 'string' };
const boolean = { type: 'boolean' };
const subschema = { $ref: '#' };

function all(names: string, schema: object | boolean) {
  return Object.fromEntries(names.split(' ').map((name) => [name, schema]));
}

function closed(properties: object) {
  return { type: 'object', properties, patternProperties: { '^x-': {} }, additionalProperties: false };
}

const sharedKeywords = {
  discriminator: {
    ...closed({ propertyName: string, mapping: { type: 'object', additionalProperties: string } }),
    required: ['propertyName'],
  },
  externalDocs: { ...closed(all('description url', string)), required: ['url'] },
  xml: closed({ ...all('name namespace prefix', string), ...all('attribute wrapped', boolean) }),
};

export const metaSchemas30 = {
  [URI_30]: {
    $schema: URI_30,
    type: 'object',
    properties: {
      ...sharedKeywords,
      ...all('$ref title description format pattern', string),
      ...all('nullable readOnly writeOnly deprecated uniqueItems exclusiveMinimum exclusiveMaximum', boolean),
      ...all('minimum maximum', { type: 'number' }),
      ...all('minLength maxLength minItems maxItems minProperties maxProperties', { type: 'integer', minimum: 0 }),
      ...all('allOf anyOf oneOf', { type: 'array', minItems: 1, items: subschema }),
      ...all('not items', subschema),
      type: { enum: ['boolean', 'integer', 'number', 'string', 'array', 'object'] },
      enum: { type: 'array', minItems: 1 },
      multipleOf: { type: 'number', minimum: 0, exclusiveMinimum: true },
      required: { type: 'array', minItems: 1, uniqueItems: true, items: string },
      properties: { type: 'object', additionalProperties: subschema },
      additionalProperties: { anyOf: [boolean, subschema] },
      // JSON Schema has these, and OpenAPI 3.0 does not.
      ...all('additionalItems patternProperties dependencies const contains propertyNames if then else', false),
    },
    dependencies: { exclusiveMinimum: ['minimum'], exclusiveMaximum: ['maximum'] },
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
};

const { $vocabulary } = draft2020.metaSchemas[draft2020.uri] as { $vocabulary: object };

export const metaSchemas31 = {
  [URI_31]: {
    $schema: draft2020.uri,
    $id: URI_31,
    $vocabulary: { ...$vocabulary, [VOCABULARY_31]: false },
    $dynamicAnchor: 'meta',
    allOf: [{ $ref: draft2020.uri }, { $ref: META_31 }],
  },
  [META_31]: { $schema: draft2020.uri, $id: META_31, $dynamicAnchor: 'meta', properties: sharedKeywords },
};
