// Seeded schemas and data, from so few names and values that they often meet.

export function randomOf(seed) {
  let state = seed;
  function next() {
    state = (state + 0x6d2b79f5) | 0;
    const mixed = Math.imul(state ^ (state >>> 15), state | 1);
    return ((mixed ^ (mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61))) >>> 0) / 2 ** 32;
  }
  const below = (limit) => Math.floor(next() * limit);
  const pick = (list) => list[below(list.length)];
  const times = (min, max, make) => Array.from({ length: min + below(max - min + 1) }, make);
  const some = (list, min, max) => [...new Set(times(min, max, () => pick(list)))];
  return { below, pick, times, some, chance: (share) => next() < share };
}

const NAMES = ['a', 'b', 'c', 'a/~ b'];
const TYPES = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];
const SCALARS = [
  null,
  true,
  false,
  0,
  1,
  2,
  3,
  -1,
  0.3,
  1.5,
  '',
  'a',
  'b',
  ' A',
  '1',
  '1.5',
  'true',
  '😀😀',
  '2020-01-02',
];

export function dataOf(random, depth = 2, scalars = SCALARS) {
  const kind = depth === 0 ? 0 : random.below(depth === 2 ? 5 : 8);
  const part = () => dataOf(random, depth - 1, scalars);
  if (kind === 1) return random.times(0, 3, part);
  if (kind === 2 || kind === 3) return Object.fromEntries(random.some(NAMES, 0, 4).map((name) => [name, part()]));
  return random.pick(scalars);
}

export const withJavaScriptValues = [...SCALARS, undefined, undefined, Infinity, -Infinity, 10n];

/** `more` gives further entries for the table of keywords. */
export function schemaOf(random, draft, { $data = false, more = () => ({}) } = {}) {
  const { pick, some, times, below, chance } = random;
  const byName = (names, make) => Object.fromEntries(some(names, 1, 3).map((name) => [name, make()]));

  // A reference applies only to a part of the data or leads to a leaf, so that none loops.
  function schema(depth, references, level) {
    if (chance(0.06)) return chance(0.5);
    const same = () => schema(depth - 1, references, level);
    const part = () =>
      schema(depth - 1, ['#', '#/$defs/leaf', '#/$defs/tree', '#/$defs/alias', 'leaf.json'], level + 1);
    const or = (value) =>
      $data && chance(0.4) ? { $data: pick(['/a', '/b', '0/a', ...(level ? ['1/b', '1/c', '0#'] : [])]) } : value;
    const count = (keyword) => () => ({ [keyword]: or(below(3)) });
    const assertions = [
      () => ({ type: pick(TYPES) }),
      () => ({ type: pick(TYPES) }),
      () => ({ type: some(TYPES, 1, 3) }),
      () => ({ type: pick(TYPES), nullable: true }),
      () => ({ const: or(dataOf(random, 1)) }),
      () => ({ enum: or(some(SCALARS, 1, 6)) }),
      ...['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'minLength', 'maxLength'].map(count),
      ...['minItems', 'maxItems', 'minProperties', 'maxProperties'].map(count),
      () => ({ multipleOf: or(pick([2, 0.5, 0.1])) }),
      () => ({ pattern: or(pick(['^a', '\\d', '^.{2}$'])) }),
      () => ({ format: or(pick(['date', 'int32'])) }),
      () => ({ uniqueItems: or(true) }),
      () => ({ required: or(some(NAMES, 1, 2)) }),
      () => ({ default: dataOf(random, 1) }),
      () => ({ default: pick(SCALARS) }),
      ...(references.length > 0 ? [() => ({ $ref: pick(references) }), () => ({ $ref: pick(references) })] : []),
    ];
    // Ajv skips `contains` and `uniqueItems` after a tuple that is longer than the array, so they stay apart.
    const tuple = (list, rest) => () => ({
      allOf: [{ [list]: times(1, 2, part), ...(chance(0.6) && { [rest]: part() }) }],
    });
    const applicators = [
      ...['anyOf', 'oneOf', 'allOf'].map((keyword) => () => ({ [keyword]: times(1, 3, same) })),
      () => ({ not: same() }),
      () => ({ if: same(), ...byName(['then', 'else'], same) }),
      () => ({ properties: byName(NAMES, part) }),
      () => ({ properties: byName(NAMES, part) }),
      () => ({ properties: byName(NAMES, part), additionalProperties: false }),
      () => ({ patternProperties: byName(['^a', '[bc]'], part) }),
      () => ({ additionalProperties: part() }),
      // Ajv skips the keywords after `propertyNames` for an empty object.
      () => ({
        propertyNames: pick([{ maxLength: 1 }, { enum: ['a', 'b'], pattern: 'b' }, false]),
        allOf: [{ minProperties: 1 }],
      }),
      () => ({ dependencies: byName(NAMES, () => (chance(0.5) ? some(NAMES, 1, 2) : same())) }),
      () => ({ items: part() }),
      () => ({ items: { type: some(TYPES, 1, 2) }, uniqueItems: true }),
      // In a loop, Ajv lets an empty array keep the verdict of `contains` from the array before it.
      () => ({ contains: part(), minItems: 1 }),
      draft === 'draft2020' ? tuple('prefixItems', 'items') : tuple('items', 'additionalItems'),
    ];
    if (draft !== 'draft7') {
      applicators.push(
        () => ({ dependentRequired: byName(NAMES, () => some(NAMES, 1, 2)) }),
        () => ({ dependentSchemas: byName(NAMES, same) }),
        () => ({ contains: part(), minItems: 1, ...byName(['minContains', 'maxContains'], () => below(3)) }),
      );
    }
    const own = Object.values(more({ ...random, same, part, or, level, depth, names: NAMES }));
    const entry = () =>
      pick(own.length > 0 && chance(0.3) ? own : depth > 0 && chance(0.55) ? applicators : assertions)();
    const made = Object.assign({}, ...times(1, 3, entry));
    // Ajv writes the null of `nullable` into the schema's own list, which `verbose` would show.
    if (made.nullable && Array.isArray(made.type) && !made.type.includes('null')) made.type.push('null');
    return made;
  }

  const leafOf = () =>
    JSON.parse(JSON.stringify(schema(1, [], 0), (key, value) => (key === '$ref' ? undefined : value)));
  const $defs = {
    leaf: leafOf(),
    tree: schema(1, [], 0),
    alias: { $ref: '#/$defs/leaf' },
    named: { ...leafOf(), $id: 'leaf.json' },
  };
  return { ...schema(2, ['#/$defs/leaf', '#/$defs/tree'], 0), $defs };
}
