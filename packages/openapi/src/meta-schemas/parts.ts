// The meta-schemas are our own, from the text of the specifications. They speak of Schema Objects alone, not of the rest of a document.

export const string = { type: 'string' };
export const boolean = { type: 'boolean' };

export function all(names: string, schema: object | boolean) {
  return Object.fromEntries(names.split(' ').map((name) => [name, schema]));
}

function closed(properties: object) {
  return { type: 'object', properties, patternProperties: { '^x-': {} }, additionalProperties: false };
}

/** The keywords that OpenAPI adds to JSON Schema, with any further fields that a version gives them. */
export function ownKeywords(further: { discriminator?: object; xml?: object } = {}) {
  const mapping = { type: 'object', additionalProperties: string };
  return {
    discriminator: {
      ...closed({ propertyName: string, mapping, ...further.discriminator }),
      required: ['propertyName'],
    },
    externalDocs: { ...closed(all('description url', string)), required: ['url'] },
    xml: closed({ ...all('name namespace prefix', string), ...all('attribute wrapped', boolean), ...further.xml }),
  };
}
