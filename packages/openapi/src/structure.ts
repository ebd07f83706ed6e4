// Where the schemas lie in an OpenAPI document, and what lies around them.
import type { Path } from '@polyschema/core';
import { entriesOf } from './members';

/** One kind of value in a document. */
export interface Part {
  /** What to call it in a message. */
  readonly name: string;
  /** The kind of a member; undefined for an extension, and for a field that the specification does not have. */
  member(key: string): Part | undefined;
}

const isExtension = (key: string) => key.startsWith('x-');

/** The fields are given late, since the kinds refer to one another. */
function object(name: string, listFields: () => Record<string, Part>): Part {
  let fields: Map<string, Part> | undefined;
  return {
    name,
    member(key) {
      fields ??= new Map(Object.entries(listFields()));
      return fields.get(key);
    },
  };
}

const each = (name: string, part: Part): Part => ({ name: `a collection of ${name}`, member: () => part });

function eachButExtensions(name: string, part: Part): Part {
  return { ...each(name, part), member: (key) => (isExtension(key) ? undefined : part) };
}

const all = (names: string, part: Part) => Object.fromEntries(names.split(' ').map((name) => [name, part]));

export const schema: Part = { name: 'a schema', member: () => undefined };
const schemas = each('schemas', schema);
/** Anything that holds no schema, however deep. */
const prose: Part = { name: 'a part that describes the API', member: (key) => (isExtension(key) ? undefined : prose) };
const examples = all('example examples', prose);

const encoding: Part = object('an encoding', () => ({ headers, ...encodings() }));
const encodings = () => ({ ...all('encoding prefixEncoding', each('encodings', encoding)), itemEncoding: encoding });
const mediaType = object('a media type', () => ({ schema, itemSchema: schema, ...encodings(), ...examples }));
const content = each('media types', mediaType);
const headers = each(
  'headers',
  object('a header', () => ({ schema, content, ...examples })),
);
const parameters = each(
  'parameters',
  object('a parameter', () => ({ schema, content, ...examples })),
);
const requestBody = object('a request body', () => ({ content }));
// In Swagger 2.0 a response has its schema directly.
const response = object('a response', () => ({ schema, headers, content, links: prose, ...examples }));
const operation = object('an operation', () => ({
  parameters,
  requestBody,
  responses: eachButExtensions('responses', response),
  callbacks,
  ...all('externalDocs security servers', prose),
}));
const pathItem: Part = object('a path', () => ({
  parameters,
  ...all('get put post delete options head patch trace query', operation),
  additionalOperations: each('operations', operation),
  servers: prose,
}));
const paths = eachButExtensions('paths', pathItem);
const callbacks = each('callbacks', paths);
const components = object('the components', () => ({
  schemas,
  responses: each('responses', response),
  parameters,
  requestBodies: each('request bodies', requestBody),
  headers,
  callbacks,
  pathItems: each('paths', pathItem),
  mediaTypes: content,
  ...all('examples links securitySchemes', prose),
}));

/** The fields of a document that hold schemas, in OpenAPI 3 and in Swagger 2.0. */
export const openapiFields = { components, paths, webhooks: each('paths', pathItem) };
export const swaggerFields = { paths, parameters, responses: each('responses', response) };

export const wholeDocument = object('a whole OpenAPI document', () => ({
  ...openapiFields,
  ...swaggerFields,
  definitions: schemas,
  ...all('info servers security securityDefinitions tags externalDocs', prose),
}));

/** The paths of the schemas in a value of one kind. */
export function schemaPaths(part: Part | undefined, value: unknown): Path[] {
  if (part === schema) return [[]];
  if (part === undefined || part === prose) return [];
  return entriesOf(value).flatMap(([key, member]) =>
    schemaPaths(part.member(key), member).map((path) => [key, ...path]),
  );
}
