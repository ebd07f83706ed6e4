// Which subschemas of a random schema apply where, read from its text alone. Nothing here comes from the engine.
import { DRAFT7 } from './arbitraries.mjs';

export const MARKS = { write: 'readOnly', read: 'writeOnly' };

export const isContainer = (value) => typeof value === 'object' && value !== null;
export const isObject = (value) => isContainer(value) && !Array.isArray(value);
export const matches = (pattern, text) => new RegExp(pattern, 'u').test(text);
export const entriesOf = (value) =>
  Array.isArray(value) ? [...value.entries()] : isObject(value) ? Object.entries(value) : [];

/** Each `[path, value]` in some data, outer ones first. An index is a number, and a name is a string. */
export function* placesIn(value, path = []) {
  yield [path, value];
  for (const [key, part] of entriesOf(value)) yield* placesIn(part, [...path, key]);
}

function inWordsOf2020({ items, additionalItems, dependencies = {}, ...rest }) {
  const those = (test) => Object.fromEntries(Object.entries(dependencies).filter(([, value]) => test(value)));
  return {
    ...rest,
    ...(Array.isArray(items) ? { prefixItems: items, items: additionalItems } : { items }),
    dependentRequired: those(Array.isArray),
    dependentSchemas: those((value) => !Array.isArray(value)),
  };
}

/** `read` gives a subschema as an object in the words of 2020-12. `seesHidden` keeps what draft 7 hides beside `$ref`. */
export function readerOf(root, seesHidden = false) {
  function read(schema) {
    if (!isObject(schema)) return {};
    if (root.$schema !== DRAFT7) return schema;
    return schema.$ref && !seesHidden ? { $ref: schema.$ref } : inWordsOf2020(schema);
  }
  const follow = (reference) =>
    reference
      .split('/')
      .slice(1)
      .reduce((parent, name) => parent[name], root);
  return { read, follow };
}

/** What a schema applies to the item at an index, or to the member of a name. */
export function appliedTo(schema, key) {
  const defined = (subschema) => (subschema === undefined ? [] : [subschema]);
  if (typeof key === 'number') return defined(schema.prefixItems?.[key] ?? schema.items);
  const listed = [
    ...Object.entries(schema.properties ?? {}).filter(([name]) => name === key),
    ...Object.entries(schema.patternProperties ?? {}).filter(([pattern]) => matches(pattern, key)),
  ];
  return listed.length > 0 ? listed.map(([, subschema]) => subschema) : defined(schema.additionalProperties);
}

export const conditionalsOf = (schema) =>
  [
    ...(schema.anyOf ?? []),
    ...(schema.oneOf ?? []),
    ...('if' in schema ? [schema.then, schema.else] : []),
    ...Object.values(schema.dependentSchemas ?? {}),
  ].filter(Boolean);

/** Some schemas and all that they may apply in place. `tests` names further keywords to follow, such as `if`. */
function withInPlace(schemas, reader, tests = []) {
  const all = new Set(schemas);
  for (const written of all) {
    const schema = reader.read(written);
    const always = [schema.$ref && reader.follow(schema.$ref), ...(schema.allOf ?? [])];
    for (const next of [...always, ...conditionalsOf(schema), ...tests.map((keyword) => schema[keyword])])
      all.add(next);
  }
  return [...all].map(reader.read);
}

export const carriesMark = (schema, mark, reader) => withInPlace([schema], reader).some((each) => each[mark]);

/**
 * The subschemas that may apply at a path, whatever the data is. `tests` are followed in place, and `others` (such as
 * `unevaluatedItems`) to every part.
 */
export function possibleAt(root, path, { tests = [], others = [], seesHidden = false } = {}) {
  const reader = readerOf(root, seesHidden);
  const below = (schema, key) => [
    ...appliedTo(schema, key),
    typeof key === 'number' && schema.contains,
    ...others.map((keyword) => schema[keyword]),
  ];
  return path.reduce(
    (schemas, key) =>
      withInPlace(
        schemas.flatMap((schema) => below(schema, key)),
        reader,
        tests,
      ),
    withInPlace([root], reader, tests),
  );
}

/** Whether a value, or one that holds it, may be write-only. */
export function isSecret(root, path, reading) {
  return [[], ...path.map((_, index) => path.slice(0, index + 1))].some((outer) =>
    possibleAt(root, outer, { seesHidden: true, ...reading }).some(({ writeOnly }) => writeOnly),
  );
}
