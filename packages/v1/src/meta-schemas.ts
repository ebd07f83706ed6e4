// Our own, until the specification has a final one.

export const URI = 'https://json-schema.org/v1';

const objectOf = (additionalProperties: object) => ({ type: 'object', additionalProperties });

export const metaSchemas = (draft2020: string) => ({
  [URI]: {
    $schema: URI,
    $id: URI,
    $dynamicAnchor: 'meta',
    $ref: draft2020,
    properties: {
      $dynamicRef: { pattern: '^#?[A-Za-z_][-A-Za-z0-9._]*$' },
      propertyDependencies: objectOf(objectOf({ $dynamicRef: 'meta' })),
    },
  },
});
