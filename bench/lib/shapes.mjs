// Schemas and documents of any size, for the scaling and limits suites.

export const BACK_ENDS = { evaluator: 'never', generated: 'always' };

export const list = (length, item) => Array.from({ length }, (_, index) => item(index));
export const members = (length, value) => Object.fromEntries(list(length, (index) => [`p${index}`, value(index)]));

export function nest(depth, innermost, wrap) {
  let value = innermost;
  for (let level = 0; level < depth; level++) value = wrap(value);
  return value;
}

// Each of these gives a schema, a valid document and an invalid one.

export function uniqueObjects(size) {
  const valid = list(size, (id) => ({ id, name: `n${id}` }));
  return { schema: { uniqueItems: true }, valid, invalid: [...valid, { name: `n${size - 1}`, id: size - 1 }] };
}

export function longEnum(size) {
  const values = list(size, (index) => `value-${index}`);
  return { schema: { items: { enum: values } }, valid: values, invalid: [...values, 'other'] };
}

export function manyProperties(size) {
  const properties = members(size, (minimum) => ({ type: 'integer', minimum }));
  const valid = members(size, (index) => index);
  const schema = { properties, required: Object.keys(properties), additionalProperties: false };
  return { schema, valid, invalid: { ...valid, [`p${size - 1}`]: -1 } };
}

/** No constant member tells the branches apart, so each has to be tried. */
export function manyBranches(size) {
  const anyOf = list(size, (index) => ({
    required: [`p${index}`],
    properties: { [`p${index}`]: { type: 'integer' } },
  }));
  return { schema: { anyOf }, valid: { [`p${size - 1}`]: 1 }, invalid: { [`p${size - 1}`]: 'one' } };
}

export function manyDefinitions(size) {
  const definitions = members(size, (index) => ({
    type: 'object',
    properties: { id: { type: 'integer' }, name: { type: 'string', maxLength: index + 1 } },
  }));
  const properties = members(size, (index) => ({ $ref: `#/definitions/p${index}` }));
  const valid = members(size, (id) => ({ id, name: 'n' }));
  return { schema: { definitions, properties }, valid, invalid: { ...valid, [`p${size - 1}`]: { id: 'one' } } };
}

export function manyRecords(size) {
  const properties = {
    id: { type: 'integer', readOnly: true },
    name: { type: 'string', minLength: 1, title: 'Name' },
    tags: { type: 'array', items: { type: 'string' } },
    unit: { default: 'px' },
  };
  const valid = list(size, (id) => ({ id, name: `n${id}`, tags: ['a', 'b'] }));
  return {
    schema: { items: { type: 'object', properties, required: ['id'] } },
    valid,
    invalid: [...valid, { id: 'one' }],
  };
}

/** A document whose definitions all reach one another, like the schemas of a large OpenAPI file. */
export function linkedDefinitions(size) {
  const to = (index) => ({ $ref: `#/definitions/p${index % size}` });
  const definitions = members(size, (index) => ({
    type: 'object',
    required: ['id'],
    properties: {
      id: { type: 'integer' },
      name: { type: 'string', maxLength: index + 1 },
      next: to(index + 1),
      related: { type: 'array', items: to(index * 7 + 3) },
    },
  }));
  return { schema: { definitions }, valid: { id: 1, next: { id: 2 } }, invalid: { id: 1, next: { id: 'two' } } };
}

/** A `oneOf` whose branches differ in `kind`, with a valid document for each. `id` is what each says of that member. */
export function taggedBranches(size, id) {
  const oneOf = list(size, (index) => ({
    type: 'object',
    required: ['kind', 'id', `p${index}`],
    properties: { kind: { const: `kind${index}` }, id, [`p${index}`]: { type: 'string' } },
  }));
  return { oneOf, documents: list(size, (index) => ({ kind: `kind${index}`, id: index, [`p${index}`]: 'text' })) };
}
