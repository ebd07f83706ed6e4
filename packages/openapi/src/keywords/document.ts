// An OpenAPI document is read as a schema that asserts nothing and holds others, as `$defs` does.
import { defineKeyword, type Path } from '@polyschema/core';
import { entriesOf } from '../members';

/** Lists the paths of the schemas in one kind of OpenAPI object. */
type Layout = (value: unknown) => Path[];

function within(layoutOf: (key: string) => Layout | undefined): Layout {
  return (value) =>
    entriesOf(value).flatMap(([key, member]) => layoutOf(key)?.(member).map((path) => [key, ...path]) ?? []);
}

const fields = (table: Record<string, Layout>) => within((key) => (Object.hasOwn(table, key) ? table[key] : undefined));
const each = (layout: Layout) => within(() => layout);
const eachButExtensions = (layout: Layout) => within((key) => (key.startsWith('x-') ? undefined : layout));

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace'];

const schema: Layout = () => [[]];
const headers: Layout = each((value) => parameter(value));
const content = each(fields({ schema, encoding: each(fields({ headers })) }));
const parameter = fields({ schema, content });
const parameters = each(parameter);
const requestBody = fields({ content });
const response = fields({ headers, content });
const paths: Layout = eachButExtensions((value) => pathItem(value));
const callbacks = each(paths);
const operation = fields({ parameters, requestBody, responses: eachButExtensions(response), callbacks });
const pathItem = fields({ parameters, ...Object.fromEntries(METHODS.map((method) => [method, operation])) });
const components = fields({
  schemas: each(schema),
  responses: each(response),
  parameters,
  requestBodies: each(requestBody),
  headers,
  callbacks,
  pathItems: each(pathItem),
});

export const documentKeywords = Object.entries({ components, paths, webhooks: each(pathItem) }).map(([name, layout]) =>
  defineKeyword({ name, subschemas: { layout, target: 'none' } }),
);
