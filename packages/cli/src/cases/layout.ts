// What a file among a schema author's cases is: data with a verdict that its folder gives, or cases in the official format.
import { basename, dirname, join, resolve, sep } from 'node:path';
import { valueAt } from '@polyschema/core';
import { isObject } from '@polyschema/core/toolkit';
import { statsOf } from '../files/walk';

const VERDICTS: ReadonlyMap<string, boolean> = new Map([
  ['test', true],
  ['valid', true],
  ['negative_test', false],
  ['invalid', false],
]);

/** SchemaStore keeps its schemas in `schemas/json`. */
const SCHEMA_FOLDERS = [join('schemas', 'json'), 'schemas'];

export interface Placement {
  readonly mustPass: boolean;
  /** The folder beside `test` that has the schemas, if there is one. */
  readonly schemaFolder: string | undefined;
  /** The NAME of `test/NAME/file`, and the schema of that name. */
  readonly name: string | undefined;
  readonly schema: string | undefined;
}

export function schemaFolderIn(folder: string): string | undefined {
  return SCHEMA_FOLDERS.map((name) => join(folder, name)).find((path) => statsOf(path)?.isDirectory());
}

/** What the nearest folder named for a verdict says of a file. Folders above `top` are not the author's choice. */
export function placementOf(file: string, top: string): Placement | undefined {
  let name: string | undefined;
  for (let folder = dirname(resolve(file)); folder !== dirname(folder); folder = dirname(folder)) {
    const mustPass = VERDICTS.get(basename(folder));
    if (mustPass !== undefined) {
      const schemaFolder = schemaFolderIn(dirname(folder));
      const names = ['json', 'yaml', 'yml', 'schema.json', 'schema.yaml'].map((extension) => `${name}.${extension}`);
      const schema =
        schemaFolder && name && names.map((each) => join(schemaFolder, each)).find((path) => statsOf(path));
      if (schema || !(resolve(top) + sep).startsWith(folder + sep) || folder === resolve(top)) {
        return { mustPass, schemaFolder, name, schema };
      }
    }
    name = basename(folder);
  }
  return undefined;
}

export interface Group {
  readonly description: string;
  readonly schema: unknown;
  readonly tests: readonly { readonly description: string; readonly data: unknown; readonly valid: boolean }[];
}

/** Whether a value is meant as cases in the official format, whether or not all is right with it. */
export function looksLikeGroups(value: unknown): boolean {
  const tests = Array.isArray(value) ? valueAt(value, [0, 'tests']) : undefined;
  return Array.isArray(tests) && tests.some((test) => isObject(test) && ('valid' in test || 'data' in test));
}

export const groupsSchema = {
  type: 'array',
  items: {
    type: 'object',
    required: ['tests'],
    properties: {
      description: { type: 'string' },
      schema: { type: ['object', 'boolean', 'string'] },
      tests: {
        type: 'array',
        items: {
          type: 'object',
          required: ['data', 'valid'],
          properties: { description: { type: 'string' }, valid: { type: 'boolean' } },
        },
      },
    },
  },
};
