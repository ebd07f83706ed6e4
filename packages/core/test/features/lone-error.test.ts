import { compile } from 'polyschema';
import { expect, test } from 'vitest';
import { BACK_ENDS } from '../helpers';

const schema = {
  required: ['rows'],
  properties: {
    rows: { items: { properties: { n: { type: 'integer' }, short: { type: 'integer', maxLength: 2 } } } },
    few: { items: { type: 'string' }, maxItems: 2 },
    level: { type: 'string', enum: ['low', 'high'] },
  },
  patternProperties: { '^x': { type: 'string' }, y$: { minimum: 5 } },
};

const DOCUMENTS = [
  { rows: [{ n: 'a' }] },
  { rows: [{}, { n: 'b' }] },
  { rows: [{ n: true }] },
  { rows: [{ n: 'a' }, { n: 'b' }] },
  { rows: [{ short: 'ab' }] },
  { rows: [{ short: 'abc' }] },
  { rows: [], few: [1] },
  { rows: [], few: [1, 'a', 'b'] },
  { rows: [], level: 1 },
  { level: 1 },
  { rows: [], 'x/': 1 },
  { rows: [], xy: 1 },
];

test.each(BACK_ENDS)('errors do not depend on what a validator has seen before (codegen: %s)', (codegen) => {
  const used = compile(schema, { codegen });
  for (const options of [{}, { firstError: true }, { messages: { 'wrong-type': 'no' } }, {}]) {
    for (const data of DOCUMENTS) expect(used.validate(data, options)).toEqual(compile(schema).validate(data, options));
  }
});

test('changing an error does not change later ones', () => {
  const { validate } = compile(schema);
  for (let call = 0; call < 3; call++) {
    const [error] = validate({ rows: [{ n: 'a' }] }).errors;
    expect(error.message).toBe('must be an integer, but is a string');
    error.message = 'changed';
  }
});
