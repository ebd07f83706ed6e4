// What to add to the engine's own complaints.
import { type Keyword, nearest, type Subschema, valueAt } from '@polyschema/core';

/** What to do in place of an option of Ajv. */
const FOR_AJV_OPTIONS = {
  coerceTypes: 'call normalize(data, { coerce: true })',
  useDefaults: 'call normalize(data, { defaults: true })',
  allErrors: 'all errors are given unless "firstError" is set',
  validateFormats: 'use "assertFormats"',
  validateSchema: 'use "checkSchemas"',
  loadSchema: 'use "loader"',
  strictSchema: 'use "strict"',
  strictTypes: 'use "strict"',
  strictNumbers: 'use "values"',
  ownProperties: 'use "values"',
  ignoreKeywordsWithRef: 'use "refSiblings"',
  defaultMeta: 'use "defaultDialect"',
  logger: 'use "onWarning"',
  verbose: 'call validator.schemaOf(error)',
  code: 'use "codegen", or generateModule',
  $data: 'add the vocabulary dataReferences of polyschema/keywords to "vocabularies"',
};

/** The same for the fields of its keyword definitions. */
const FOR_AJV_FIELDS = {
  compile: '"validate", which gets the keyword\'s value on each call, or "plan"',
  macro: '"expand"',
  code: '"plan", "expand" or "validate"',
  type: '"appliesTo"',
  schemaType: '"valueType"',
  metaSchema: '"valueSchema"',
  modifying: '"transform"',
  error: '"message"',
};

export const adviseOnOption = (name: string) => valueAt(FOR_AJV_OPTIONS, [name]) as string | undefined;

export const adviseOnField = (name: string) => valueAt(FOR_AJV_FIELDS, [name]) as string | undefined;

export function adviseOnDialect(uri: string): string | undefined {
  const known = /json-schema\.org\/(?:(draft)-0([3467])|(draft)\/(2019|2020)-|(v1)\b)/.exec(uri);
  return known ? ` Add the package @polyschema/${known.slice(1).join('')} to "dialects".` : undefined;
}

/** A reference is often written against the identifier that stands beside it, or beside a reference further out. */
export function adviseOnReference(from: Subschema): string | undefined {
  for (let node = from; node.parent; node = node.parent) {
    const { hiddenBy, schema, dialect } = node;
    const identifiers = [...dialect.keywords.values()].filter(({ identifies }) => identifies === 'uri');
    const id = identifiers.find(({ name }) => valueAt(schema, [name]) !== undefined);
    if (hiddenBy && id)
      return `. "${id.name}" is ignored beside "${hiddenBy.name}" in ${dialect.name}: wrap the reference in an allOf, or write the whole URI`;
  }
  return undefined;
}

/** Draft 3 had `required` as a flag in the property's own schema. */
export function adviseOnValue({ name }: Keyword, value: unknown): string | undefined {
  if (name === 'type' || name === 'disallow') return adviseOnTypes([value].flat());
  if (name !== 'required' || typeof value !== 'boolean') return undefined;
  return value
    ? '; remove it, and list the property\'s name in the "required" beside "properties"'
    : '; remove it, since a property is optional unless its object lists it';
}

/** Each type, with what other languages call it. */
const TYPE_NAMES = {
  null: ['nil', 'none'],
  boolean: ['bool'],
  integer: ['int', 'int32', 'int64', 'long'],
  number: ['float', 'double', 'decimal'],
  string: ['str', 'text'],
  array: ['list'],
  object: ['dict', 'map', 'record'],
};

function adviseOnTypes(names: readonly unknown[]): string | undefined {
  const types = Object.keys(TYPE_NAMES);
  for (const name of names) {
    if (name === null) return ' (did you mean "null", in quotes?)';
    if (typeof name !== 'string' || types.includes(name)) continue;
    const [synonym] = Object.entries(TYPE_NAMES).find(([, others]) => others.includes(name.toLowerCase())) ?? [];
    const meant = synonym ?? nearest(name.trim(), types) ?? types.find((type) => type === name.trim());
    if (meant) return ` (did you mean "${meant}"?)`;
  }
  return undefined;
}
