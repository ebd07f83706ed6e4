// With the option `$data`, a meta-schema also takes a reference in the place of some keywords' values.
import { parsePointer, valueAt } from '@polyschema/core';
import type { Rules } from '../compile/rules';
import type { AnySchema, AnySchemaObject } from '../types';

/** Ajv's name for it, to which the meta-schemas of plug-ins refer. */
const URI = 'https://raw.githubusercontent.com/ajv-validator/ajv/master/lib/refs/data.json#';

export const dataReferenceSchema = {
  $id: URI,
  type: 'object',
  required: ['$data'],
  properties: { $data: { type: 'string', anyOf: [{ format: 'relative-json-pointer' }, { format: 'json-pointer' }] } },
  additionalProperties: false,
};

export function orDataReference(schema: AnySchema): AnySchemaObject {
  return { anyOf: [schema, { $ref: URI }] };
}

/** Each pointer leads to an object whose members describe keywords. */
export function withDataReferences(metaSchema: AnySchemaObject, pointers: string[], rules: Rules): AnySchemaObject {
  const copy = JSON.parse(JSON.stringify(metaSchema));
  for (const pointer of pointers) {
    const described = (valueAt(copy, parsePointer(pointer)) ?? {}) as Record<string, AnySchema>;
    for (const [keyword, schema] of Object.entries(described))
      if (rules.all[keyword]?.definition.$data) described[keyword] = orDataReference(schema);
  }
  return copy;
}
