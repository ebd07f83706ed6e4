import fc from 'fast-check';

export const DRAFT2020 = 'https://json-schema.org/draft/2020-12/schema';

// Few names and values, so that schemas and documents meet often.
const name = fc.constantFrom('a', 'b', 'c', 'ab', 'x-1', '', '__proto__', 'constructor');
const scalar = fc.constantFrom(
  null,
  true,
  false,
  0,
  1,
  2,
  -3,
  1.5,
  0.3,
  '',
  'a',
  'b',
  'abc',
  '1',
  'true',
  '😀😀',
  'x-1',
);
const count = fc.nat(3);
const regex = fc.constantFrom('^a', 'b$', '^x-', '^.$', 'a|c', '^[ab]+$', '.*');
const typeName = fc.constantFrom('null', 'boolean', 'integer', 'number', 'string', 'array', 'object');
const objectOf = (key, value, maxLength = 4) => fc.array(fc.tuple(key, value), { maxLength }).map(Object.fromEntries);

export const document = fc.memo((depth) =>
  depth <= 1
    ? scalar
    : fc.oneof(scalar, fc.array(document(), { maxLength: 4 }), objectOf(name, document()), objectOf(name, document())),
);

const assertions = {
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
};

function keywords(table) {
  return fc.array(
    fc.oneof(...Object.entries(table).map(([key, value]) => value.map((chosen) => ({ [key]: chosen })))),
    { maxLength: 4 },
  );
}

function subschema(depth, references) {
  const reference = references.length > 0 ? [fc.constantFrom(...references).map(($ref) => ({ $ref }))] : [];
  const leaf = fc.oneof(fc.boolean(), ...reference, {
    weight: 4,
    arbitrary: keywords(assertions).map((all) => Object.assign({}, ...all.slice(0, 2))),
  });
  if (depth === 0) return leaf;
  const same = subschema(depth - 1, references);
  // Below a member or an item, a reference may lead anywhere without making a loop.
  const part = subschema(depth - 1, ['#', '#/$defs/first', '#/$defs/second']);
  const several = fc.array(same, { minLength: 1, maxLength: 3 });
  const tagged = fc
    .tuple(fc.array(scalar, { minLength: 1, maxLength: 2 }), fc.boolean(), same)
    .map(([tags, isRequired, rest]) => ({
      properties: { a: { enum: tags } },
      required: isRequired ? ['a'] : [],
      allOf: [rest],
    }));
  const branches = fc.oneof(several, fc.array(fc.oneof(tagged, tagged, same), { minLength: 2, maxLength: 5 }));
  const table = {
    type: assertions.type,
    required: assertions.required,
    properties: objectOf(name, part, 6),
    patternProperties: objectOf(regex, part, 2),
    additionalProperties: part,
    unevaluatedProperties: part,
    propertyNames: part,
    prefixItems: fc.array(part, { minLength: 1, maxLength: 2 }),
    items: part,
    contains: part,
    unevaluatedItems: part,
    allOf: several,
    anyOf: branches,
    oneOf: branches,
    not: same,
    dependentSchemas: objectOf(name, same, 2),
  };
  const conditional = fc.record({ if: same, then: same, else: same }, { requiredKeys: ['if'] });
  const whole = fc
    .tuple(keywords(table), fc.oneof(leaf, conditional, fc.constant({})))
    .map(([all, more]) => Object.assign({}, more, ...all));
  return fc.oneof(leaf, { weight: 4, arbitrary: whole });
}

export const schema = fc
  .tuple(subschema(3, ['#/$defs/first', '#/$defs/second']), subschema(2, ['#/$defs/second']), subschema(1, []))
  .map(([root, first, second]) => ({ $schema: DRAFT2020, ...root, $defs: { first, second } }));

export const documents = fc.array(document(4), { minLength: 12, maxLength: 12 });
export const runs = (numRuns) => ({ seed: 2026, numRuns: Number(process.env.FUZZ_RUNS ?? numRuns) });
