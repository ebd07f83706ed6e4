// Schemas in which the features of normalising meet, with their keywords and documents.
import fc from 'fast-check';
import { defineKeyword } from 'polyschema';
import { dataReferences } from 'polyschema/keywords';
import { DRAFT2020 } from './arbitraries.mjs';

const NAMES = ['a', 'b', 'c'];
const name = fc.constantFrom(...NAMES);
const some = (parts, maxLength) => fc.array(parts, { minLength: 1, maxLength }).map((all) => Object.assign({}, ...all));
const member = (schemas) => fc.tuple(name, schemas).map(([key, schema]) => ({ properties: { [key]: schema } }));

/** What only tests a value, and so may stand in a condition. */
const checks = fc.oneof(
  fc.constantFrom({ const: 1 }, { type: 'integer' }, { type: 'string' }, { known: true }),
  name.map((other) => ({ differsFrom: other })),
  name.map((other) => ({ minimum: { $data: `1/${other}` } })),
);

const forAnyValue = fc.oneof(
  checks,
  fc.constantFrom({ type: 'integer' }, { type: 'array' }, { writeOnly: true }, { writeOnly: true }),
  fc.constantFrom({ default: 1 }, { default: 'given' }, { default: {} }, { default: [2, 1] }),
  fc.constantFrom(
    { stamp: 1 },
    { stamp: 2 },
    { $ref: '#/$defs/stamped' },
    { anyOf: [{ type: 'integer' }, { type: 'null' }] },
  ),
  fc.constantFrom('reverse', 'copy', 'wrap', 'distinct').map((rebuild) => ({ rebuild })),
  name.map((other) => ({ typeOf: other })),
  name.map((other) => ({ anyOf: [{ type: 'integer', maximum: { $data: `/${other}` } }, { type: 'null' }] })),
);

function meeting(depth, references) {
  const part =
    depth === 0
      ? some(forAnyValue, 2)
      : fc.oneof(some(forAnyValue, 2), some(forAnyValue, 2), meeting(depth - 1, references));
  const members = fc
    .dictionary(name, part, { minKeys: 1, noNullPrototype: true })
    .map((properties) => ({ properties }));
  const own = fc.oneof(
    { weight: 6, arbitrary: members },
    { weight: 3, arbitrary: member(fc.constantFrom({ writeOnly: true }, { writeOnly: true, type: 'integer' })) },
    fc.record({ items: part }),
    fc.oneof(
      fc.record({ prefixItems: fc.tuple(part) }),
      fc.record({ unevaluatedProperties: part }),
      fc.record({ required: fc.tuple(name) }),
      fc.constantFrom({ additionalProperties: false }, { maxProperties: 2 }, { known: true }),
    ),
    fc.constantFrom('reverse', 'copy').map((rebuild) => ({ rebuild })),
    fc.constantFrom(...references.map(($ref) => ({ $ref })), {}),
  );
  if (depth === 0) return some(own, 2);
  const same = fc.oneof(some(own, 2), some(own, 2), meeting(depth - 1, references));
  const several = fc.array(same, { minLength: 1, maxLength: 3 });
  const condition = fc.oneof(fc.record({ required: fc.tuple(name) }), member(checks));
  const inPlace = fc.oneof(
    ...['allOf', 'anyOf', 'oneOf'].map((keyword) => fc.record({ [keyword]: several })),
    fc.record({ if: condition, then: same, else: same }, { requiredKeys: ['if', 'then'] }),
    fc.record({ dependentSchemas: fc.dictionary(name, same, { minKeys: 1, maxKeys: 2 }) }),
  );
  return fc.tuple(some(own, 2), some(inPlace, 2)).map((both) => Object.assign({}, ...both));
}

export const meetingSchema = fc
  .tuple(meeting(2, ['#/$defs/base']), meeting(0, []))
  .map(([root, base]) => ({ $schema: DRAFT2020, ...root, $defs: { base, stamped: { stamp: 3 } } }));

/** Each text that starts with "t" stands in one place only, so it can be followed through the changes. */
export function meetingDocument(random) {
  let tokens = 0;
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const objectOf = (depth) =>
    Object.fromEntries(NAMES.filter(() => random() < 0.7).map((key) => [key, anyValue(depth - 1)]));
  function anyValue(depth) {
    const kind = depth > 0 ? random() : 1;
    if (kind < 0.25) return objectOf(depth);
    if (kind < 0.4) return Array.from({ length: pick([1, 2, 3]) }, () => anyValue(depth - 1));
    return random() < 0.5 ? `t${tokens++};` : pick([1, 1, 2, '1', '1', '2', null]);
  }
  return random() < 0.85 ? objectOf(3) : [objectOf(2), objectOf(2)];
}

const REBUILDS = {
  reverse: (value) => (Array.isArray(value) ? value.toReversed() : undefined),
  distinct: (value) => (Array.isArray(value) ? [...new Set(value)] : undefined),
  copy: (value) => JSON.parse(JSON.stringify(value)),
  wrap: (value) => ({ c: value }),
};

/** Each call of `stamp`, and each value that `known` was asked about. */
export const log = { stamped: [], asked: [] };

/** The options for these schemas. With `async`, the same keywords answer later. */
export function meetingOptions(async) {
  const judging = (definition) =>
    defineKeyword({
      ...definition,
      async,
      validate: async ? async (...args) => definition.validate(...args) : definition.validate,
    });
  const keywords = [
    defineKeyword({
      name: 'stamp',
      appliesTo: 'string',
      transform(mark, text, { schema }) {
        // Schemas that differ have transforms of their own.
        const id = `<${mark}${JSON.stringify(Object.entries(schema).sort())}>`;
        log.stamped.push(text + id);
        return text.startsWith('t') ? text + id : text;
      },
    }),
    defineKeyword({ name: 'rebuild', appliesTo: ['array', 'object'], transform: (how, value) => REBUILDS[how](value) }),
    defineKeyword({
      name: 'typeOf',
      appliesTo: 'string',
      contextual: true,
      transform: (other, text, { parent }) => (text.startsWith('t') ? `${text} ${typeof parent?.[other]}` : text),
    }),
    judging({ name: 'known', validate: (_, data) => log.asked.push(data) > 0 && data !== 2 && data?.a !== 1 }),
    judging({ name: 'differsFrom', contextual: true, validate: (other, data, { parent }) => parent?.[other] !== data }),
  ];
  return { keywords, vocabularies: [dataReferences], onWarning: false };
}
