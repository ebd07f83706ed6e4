import type { JsonObject } from '@polyschema/core';
import type { Option, Options } from '../command';
import { assertionOptions, schemaOptions } from '../engine-options';
import { inputOptions, verdictOptions } from '../input-options';
import { reportOptions } from '../report/report';

export const CONFIG_VERSION = 1;

const { schema: _, ...pickingOptions } = inputOptions;
const { config: _file, 'no-config': _none, ...loadingOptions } = schemaOptions;

/** The flags that a configuration may hold, under their own names. */
export const configurableOptions: Options = {
  ...pickingOptions,
  ...verdictOptions,
  ...reportOptions,
  ...assertionOptions,
  ...loadingOptions,
};

const text = { type: 'string', minLength: 1 };
const texts = { type: ['string', 'array'], minLength: 1, items: text };
const scalars = ['string', 'number', 'boolean', 'null'];

/** YAML reads a version or a draft as a number. */
const SPECIAL: Readonly<Record<string, JsonObject>> = {
  dialect: { type: ['string', 'integer'] },
  'yaml-version': { enum: ['1.1', '1.2', 1.1, 1.2] },
  map: { ...texts, type: ['object', 'array', 'string'], additionalProperties: text },
  timeout: { type: 'integer', minimum: 1 },
  retries: { type: 'integer', minimum: 0 },
  concurrency: { type: 'integer', minimum: 1 },
  header: { ...texts, writeOnly: true },
};

function schemaOfOption({ choices, value, multiple }: Option): JsonObject {
  if (choices) return { enum: choices };
  if (value === undefined) return { type: 'boolean' };
  return multiple ? texts : text;
}

const files = { ...texts, minItems: 1, description: 'Globs and folders; one that starts with ! takes files away' };

const rule = {
  ...files,
  type: ['array', 'string', 'object'],
  required: ['files'],
  additionalProperties: false,
  properties: {
    files,
    where: {
      description: 'The values that members of a document must have, by name or by JSON Pointer; a list gives a choice',
      type: 'object',
      additionalProperties: { type: [...scalars, 'array'], minItems: 1, items: { type: scalars } },
    },
  },
};

export const configSchema: JsonObject = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'Polyschema configuration',
  type: 'object',
  additionalProperties: false,
  properties: {
    $schema: { type: 'string' },
    version: { description: 'The version of this format', enum: [CONFIG_VERSION, String(CONFIG_VERSION)] },
    schemas: {
      description: 'The files of each schema, by its path or URL',
      type: 'object',
      additionalProperties: rule,
    },
    files: { ...texts, description: 'More files to validate, each with the schema that it names or a catalog has' },
    ...Object.fromEntries(
      Object.entries(configurableOptions).map(([name, option]) => [
        name,
        { description: option.help, ...(SPECIAL[name] ?? schemaOfOption(option)) },
      ]),
    ),
  },
};
