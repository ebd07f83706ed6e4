// A small request body. Each needs one coercion (`age`) and two defaults (`role`, `active`).
import { list } from './shapes.mjs';

export const bodySchema = {
  type: 'object',
  required: ['name', 'age'],
  additionalProperties: false,
  properties: {
    name: { type: 'string', minLength: 1, maxLength: 100 },
    age: { type: 'integer', minimum: 0, maximum: 150 },
    role: { enum: ['admin', 'editor', 'viewer'], default: 'viewer' },
    active: { type: 'boolean', default: true },
    tags: { type: 'array', items: { type: 'string' }, maxItems: 10 },
  },
};

const body = (index) => ({ name: `Name ${index}`, age: 18 + (index % 70), tags: [`tag-${index % 50}`, 'new'] });

/** None of these can be mended by coercion. */
const MISTAKES = [{ age: 200 }, { name: undefined }, { role: 'owner' }, { tags: ['new', {}] }];

export const validBodies = (length) =>
  list(length, body).map((each) => JSON.stringify({ ...each, age: String(each.age) }));

/** These need no change, and have a place for every kind of mistake. */
export const finishedBodies = (length) =>
  list(length, (index) => JSON.stringify({ ...body(index), role: bodySchema.properties.role.enum[index % 3] }));

export const invalidBodies = (length) =>
  list(length, (index) => JSON.stringify({ ...body(index), ...MISTAKES[index % MISTAKES.length] }));
