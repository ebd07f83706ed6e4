import fc from 'fast-check';
import { caseCount } from '../quick.mjs';

export const DRAFT2020 = 'https://json-schema.org/draft/2020-12/schema';
export const DRAFT7 = 'http://json-schema.org/draft-07/schema#';

// Few names and values, so that schemas and documents meet often.
export const NAMES = ['a', 'b', 'c', 'ab', 'x-1', '', '__proto__', 'constructor'];
export const SCALARS = [null, true, false, 0, 1, 2, -3, 1.5, 0.3, '', 'a', 'b', 'abc', '1', 'true', '😀😀', 'x-1'];
const scalar = fc.constantFrom(...SCALARS);
const count = fc.nat(3);
const regex = fc.constantFrom('^a', 'b$', '^x-', '^.$', 'a|c', '^[ab]+$', '.*');
const typeName = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
const objectOf = (key, value, maxLength = 4) => fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);

const anyName = fc.constantFrom(...NAMES);

export const document = fc.memo((depth) =>
  depth <= 1
    ? scalar
    : fc.oneof(
        scalar,
        fc.array(document(), { maxLength: 4 }),
        objectOf(anyName, document()),
        objectOf(anyName, document()),
      ),
);

const standardLeaves = (name) => ({
  type: fc.oneof(typeName, fc.uniqueArray(typeName, { minLength: 1, maxLength: 4 })),
  enum: fc.array(document(2), { minLength: 1, maxLength: 14 }),
  const: document(2),
  minimum: count,
  maximum: count,
  exclusiveMinimum: count,
  exclusiveMaximum: count,
  multipleOf: fc.constantFrom(0.1, 0.5, 1, 2),
  minLength: count,
  maxLength: count,
  pattern: regex,
  minItems: count,
  maxItems: count,
  uniqueItems: fc.boolean(),
  minContains: count,
  maxContains: count,
  minProperties: count,
  maxProperties: count,
  required: fc.array(name, { maxLength: 2 }),
  dependentRequired: objectOf(name, fc.array(name, { maxLength: 2 }), 2),
  default: document(2),
  readOnly: fc.constant(true),
});

const otherLeaves = {
  writeOnly: fc.constant(true),
  title: fc.constantFrom('One', 'Two'),
  examples: fc.array(document(2), { maxLength: 2 }),
  deprecated: fc.boolean(),
  'x-widget': scalar,
  // These are defined in extensions.mjs.
  even: fc.constant(true),
  truthy: fc.constant(true),
  quoting: fc.constantFrom('message', 'expected', 'actual'),
  range: fc.tuple(count, count),
  nonEmpty: fc.constant(true),
  format: fc.constantFrom('lower', 'digits'),
};

export const LEAVES = Object.keys(standardLeaves(anyName));
export const ANNOTATIONS = ['title', 'examples', 'deprecated', 'x-widget', 'default', 'readOnly', 'writeOnly'];
export const CUSTOM = ['even', 'truthy', 'range', 'nonEmpty', 'format'];
export const APPLICATORS = [
  'type',
  'required',
  'properties',
  'patternProperties',
  'additionalProperties',
  'unevaluatedProperties',
  'propertyNames',
  'prefixItems',
  'items',
  'contains',
  'unevaluatedItems',
  'allOf',
  'anyOf',
  'oneOf',
  'not',
  'dependentSchemas',
];

/** A keyword that is named several times is drawn that much more often. */
export const times = (weight, ...names) => names.flatMap((name) => Array(weight).fill(name));

function keywords(table, names) {
  return fc.array(fc.oneof(...names.map((key) => table[key].map((chosen) => ({ [key]: chosen })))), { maxLength: 4 });
}

function subschema(profile, depth, references) {
  const name = fc.constantFrom(...profile.names);
  const leaves = { ...standardLeaves(name), ...otherLeaves };
  const reference = references.length > 0 ? [fc.constantFrom(...references).map(($ref) => ({ $ref }))] : [];
  const leaf = fc.oneof(fc.boolean(), ...reference, {
    weight: 4,
    arbitrary: keywords(leaves, profile.leaves).map((all) => Object.assign({}, ...all.slice(0, 2))),
  });
  if (depth === 0) return leaf;
  const same = subschema(profile, depth - 1, references);
  // Below a member or an item, a reference may lead anywhere without making a loop.
  const part = subschema(profile, depth - 1, profile.isTree ? references : ['#', '#/$defs/first', '#/$defs/second']);
  const rest = profile.hasPlainUnevaluated ? fc.constantFrom(false, true, { type: 'string' }) : part;
  const several = fc.array(same, { minLength: 1, maxLength: 3 });
  const tagged = fc
    .tuple(fc.array(scalar, { minLength: 1, maxLength: 2 }), fc.boolean(), same)
    .map(([tags, isRequired, more]) => ({
      properties: { a: { enum: tags } },
      required: isRequired ? ['a'] : [],
      allOf: [more],
    }));
  const branches = fc.oneof(several, fc.array(fc.oneof(tagged, tagged, same), { minLength: 2, maxLength: 5 }));
  const table = {
    ...leaves,
    $ref: references.length > 0 ? fc.constantFrom(...references) : fc.constant(undefined),
    properties: objectOf(name, part, 6),
    patternProperties: objectOf(regex, part, 2),
    additionalProperties: profile.isOftenClosed ? fc.oneof(fc.constant(false), part) : part,
    unevaluatedProperties: rest,
    propertyNames: part,
    prefixItems: fc.array(part, { minLength: 1, maxLength: 2 }),
    items: part,
    contains: part,
    unevaluatedItems: rest,
    allOf: several,
    anyOf: branches,
    oneOf: branches,
    not: same,
    dependentSchemas: objectOf(name, same, 2),
  };
  const conditional = fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if'] });
  const whole = fc
    .tuple(
      keywords(table, profile.applicators),
      fc.oneof(leaf, ...(profile.isTree ? [] : [conditional]), fc.constant({})),
    )
    .map(([all, more]) => Object.assign({}, more, ...all));
  return fc.oneof(leaf, { weight: 4, arbitrary: whole });
}

/** Schemas of 2020-12. A profile says which member `names`, and which keywords for `leaves` and `applicators`, are drawn. */
export function schemasOf(given) {
  const profile = { names: NAMES, leaves: LEAVES, applicators: APPLICATORS, depth: 3, ...given };
  const { depth } = profile;
  return fc
    .tuple(
      subschema(profile, depth, ['#/$defs/first', '#/$defs/second']),
      subschema(profile, depth - 1, ['#/$defs/second']),
      subschema(profile, depth - 2, []),
    )
    .map(([root, first, second]) => ({ $schema: DRAFT2020, ...root, $defs: { first, second } }));
}

export const schema = schemasOf({});

/** Says little but which members are required and which are marked, in every way that subschemas can combine. */
function markingSubschema(depth, references) {
  const name = fc.constantFrom('a', 'b', 'b', 'b');
  const mark = fc.constantFrom(
    { readOnly: true },
    { readOnly: true },
    { writeOnly: true },
    { readOnly: true, writeOnly: true },
  );
  const marked = fc.oneof(
    { weight: 6, arbitrary: mark },
    mark.map((each) => ({ anyOf: [each, { type: 'string' }] })),
  );
  const leaves = {
    required: name.map((each) => ({ required: [each] })),
    marks: fc.tuple(name, marked).map(([each, member]) => ({ properties: { [each]: member } })),
    tag: fc.constantFrom(0, 1).map((tag) => ({ properties: { a: { const: tag } } })),
    other: fc.oneof(
      fc.record({ patternProperties: fc.record({ b$: marked }) }),
      fc.record({ additionalProperties: marked }),
      fc.constant({ dependentRequired: { a: ['b'] } }),
      fc.constantFrom(...references.map(($ref) => ({ $ref })), { unevaluatedProperties: false }),
    ),
  };
  const some = (parts, maxLength) =>
    fc.array(parts, { minLength: 1, maxLength }).map((all) => Object.assign({}, ...all));
  const leaf = fc.oneof(...[...times(3, 'required', 'marks'), 'tag', 'other', 'other'].map((key) => leaves[key]));
  if (depth === 0) return some(leaf, 2);
  const inner = markingSubschema(depth - 1, references);
  const same = fc.oneof(some(leaf, 2), inner);
  const several = fc.array(same, { minLength: 1, maxLength: 3 });
  const inPlace = fc.oneof(
    ...['allOf', 'allOf', 'anyOf', 'oneOf', 'oneOf'].map((keyword) => several.map((all) => ({ [keyword]: all }))),
    fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if', 'then'] }),
    fc.oneof(fc.record({ not: same }), fc.record({ dependentSchemas: fc.record({ a: same }) })),
  );
  // The same way down is taken in two subschemas, so that one can require what the other marks.
  const ways = [
    (each) => ({ properties: { a: each } }),
    (each) => ({ additionalProperties: each }),
    (each) => ({ items: each }),
    (each) => ({ prefixItems: [each] }),
    (each) => ({ contains: each }),
  ];
  const below = fc
    .tuple(fc.nat(ways.length - 1), fc.constantFrom(0, 0, 1), same, same, fc.constantFrom('allOf', 'allOf', 'anyOf'))
    .map(([way, shift, one, other, keyword]) => ({
      ...ways[way](one),
      [keyword]: [ways[Math.max(way - shift, 0)](other)],
    }));
  return some(fc.oneof(leaf, inPlace, inPlace, below), 3);
}

export const markingSchema = fc
  .tuple(markingSubschema(2, ['#/$defs/first']), markingSubschema(0, []))
  .map(([root, first]) => ({ $schema: DRAFT2020, ...root, $defs: { first } }));

export const documents = fc.array(document(4), { minLength: 12, maxLength: 12 });
export const runs = (count) => ({ seed: 2026, numRuns: caseCount(count) });
