import { type Dialect, type JsonObject, SchemaError } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { DRAFTS } from '../drafts';
import { Assembler } from './assembler';
import type { Builder } from './builder';
import type { BuildDraft } from './types';

/** Draft 4 has one bound on each side and a flag, so the tighter of two is kept. */
function withFlaggedBounds({ exclusiveMinimum: above, exclusiveMaximum: below, ...keywords }: JsonObject): JsonObject {
  const { minimum = -Infinity, maximum = Infinity } = keywords;
  return {
    ...keywords,
    ...(Number(above) >= Number(minimum) && { minimum: above, exclusiveMinimum: true }),
    ...(Number(below) <= Number(maximum) && { maximum: below, exclusiveMaximum: true }),
  };
}

function asMember(given: unknown): { member: unknown; isRequired: boolean } {
  const isMember = isObject(given) && Object.hasOwn(given, 'member');
  return isMember
    ? { member: given.member, isRequired: given.isRequired === true }
    : { member: given, isRequired: true };
}

function listOf(method: string, value: unknown, least: 0 | 1): readonly unknown[] {
  if (Array.isArray(value) && value.length >= least) return value;
  const wanted = least === 0 ? 'an array' : 'an array that is not empty';
  throw new SchemaError('invalid-option', `"${method}" needs ${wanted}, not ${preview(value)}`);
}

/** The functions of a builder, without the types that `Builder` gives them. */
function methodsFor(dialect: Dialect): Record<keyof Builder, (...given: never[]) => object> {
  const assembler = new Assembler(dialect);
  const make = (own: JsonObject, keywords?: JsonObject) => assembler.assemble(own, keywords);
  const typed = (type: string) => (keywords?: JsonObject) => make({ type }, keywords);
  const hasFlags = dialect.keywords.get('exclusiveMinimum')?.valueType === 'boolean';
  const numeric =
    (type: string) =>
    (keywords: JsonObject = {}) =>
      make({ type }, hasFlags ? withFlaggedBounds(keywords) : keywords);
  const listing = (name: string) => (list: unknown, keywords?: JsonObject) =>
    make({ [name]: [...listOf(name, list, 1)] }, keywords);
  const marking = (name: string) => (given: unknown) => {
    const { member, isRequired } = asMember(given);
    return { member: assembler.extend(member, { [name]: true }), isRequired };
  };

  return {
    string: typed('string'),
    number: numeric('number'),
    integer: numeric('integer'),
    boolean: typed('boolean'),
    null: typed('null'),
    unknown: (keywords?: JsonObject) => make({}, keywords),
    never: (keywords?: JsonObject) => make({ not: make({}) }, keywords),
    const: (value: unknown, keywords?: JsonObject) =>
      make(assembler.has('const') ? { const: value } : { enum: [value] }, keywords),
    enum: listing('enum'),
    array: (items: unknown, keywords?: JsonObject) => make({ type: 'array', items }, keywords),
    tuple(items: unknown, { rest = false, ...keywords }: JsonObject = {}) {
      const { length } = listOf('tuple', items, 0);
      // No draft allows an empty list of positions.
      if (length === 0) return make({ type: 'array', ...(rest ? { items: rest } : { maxItems: 0 }) }, keywords);
      const positions = assembler.has('prefixItems')
        ? { prefixItems: items, items: rest }
        : { items, additionalItems: rest };
      return make({ type: 'array', ...positions, minItems: length }, keywords);
    },
    object(members: unknown, { dependentRequired, ...keywords }: JsonObject = {}) {
      if (!isObject(members))
        throw new SchemaError('invalid-option', `"object" needs an object of members, not ${preview(members)}`);
      const entries = Object.entries(members).map(([name, given]) => ({ name, ...asMember(given) }));
      const required = entries.filter(({ isRequired }) => isRequired).map(({ name }) => name);
      const own = {
        type: 'object',
        properties: Object.fromEntries(entries.map(({ name, member }) => [name, member])),
        required: required.length > 0 ? required : undefined,
        [assembler.has('dependentRequired') ? 'dependentRequired' : 'dependencies']: dependentRequired,
      };
      return make({}, { ...own, ...keywords });
    },
    record: (values: unknown, keywords?: JsonObject) =>
      make({ type: 'object', additionalProperties: values }, keywords),
    optional: (given: unknown) => ({ ...asMember(given), isRequired: false }),
    readOnly: marking('readOnly'),
    writeOnly: marking('writeOnly'),
    nullable: (schema: unknown, keywords?: JsonObject) => make({ anyOf: [schema, make({ type: 'null' })] }, keywords),
    anyOf: listing('anyOf'),
    oneOf: listing('oneOf'),
    allOf: listing('allOf'),
    not: (schema: unknown, keywords?: JsonObject) => make({ not: schema }, keywords),
    if: (condition: unknown, keywords: JsonObject) => make({ if: condition }, keywords),
    annotate: (schema: unknown, keywords: JsonObject) => assembler.extend(schema, keywords),
    define: (name: string, schema: unknown) => assembler.define(name, () => schema),
    recursive(name: string, build: (self: JsonObject) => unknown) {
      if (typeof build === 'function') return assembler.define(name, build);
      throw new SchemaError('invalid-option', `"recursive" needs a function, not ${preview(build)}`);
    },
    embed: (schema: unknown, uri: string) => assembler.identify(schema, uri),
    ref: (uri: string, keywords?: JsonObject) => make({ $ref: uri }, keywords),
  };
}

/** A builder of plain JSON Schema for one draft; draft 7 by default. */
export function createBuilder<Draft extends BuildDraft = 'draft7'>(draft?: Draft): Builder<NoInfer<Draft>> {
  // Draft 3 lacks most of what a builder writes.
  const buildable = DRAFTS.filter(({ keywords }) => keywords.has('allOf'));
  const dialect = buildable.find(({ name }) => name === (draft ?? 'draft7'));
  if (dialect) return methodsFor(dialect) as never;
  const reason = `The draft must be one of ${buildable.map(({ name }) => name).join(', ')}, not ${preview(draft)}`;
  throw new SchemaError('invalid-option', reason);
}
