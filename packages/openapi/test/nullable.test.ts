import { compile } from '@polyschema/openapi';
import { describe, expect, test } from 'vitest';

const customer = { type: 'object', required: ['id'], properties: { id: { type: 'string' } } };

describe.each([
  ['nullable', '#/components/schemas/', (schemas) => ({ openapi: '3.0.3', components: { schemas } })],
  ['x-nullable', '#/definitions/', (definitions) => ({ swagger: '2.0', definitions })],
])('%s', (flag, prefix, documentOf) => {
  const reference = { $ref: `${prefix}Customer` };
  const validatorOf = (schema, options) =>
    compile(documentOf({ Customer: customer, It: schema }), `${prefix}It`, options);

  describe.each([
    [reference, { id: 'a' }],
    [{ allOf: [reference] }, { id: 'a' }],
    [{ anyOf: [{ type: 'string' }, reference] }, 'a'],
    [{ oneOf: [{ minLength: 5 }, { maxLength: 1 }], not: { enum: [null] }, type: 'string' }, 'a'],
    [{ type: 'string', enum: ['a'] }, 'a'],
  ])('beside %j', (schema, good) => {
    const flagged = { ...schema, [flag]: true };

    test.each(['never', 'always'])('lets null and nothing else pass with looseNullable, with codegen %s', (codegen) => {
      const { is } = validatorOf(flagged, { looseNullable: true, codegen });
      expect([is(null), is({}), is(good)]).toEqual([true, false, true]);
      expect(validatorOf(schema, { looseNullable: true, codegen }).is(null)).toBe(false);
    });

    test('is named in the error for null, and in no other', () => {
      const { validate } = validatorOf(flagged);
      expect(validate(null).errors[0].message).toMatch(new RegExp(`"${flag}" is ignored .*looseNullable`));
      expect(validate({ id: null }).errors[0].message).not.toContain('ignored');
    });

    test('leaves the errors for other values where they were', () => {
      const places = (options) =>
        validatorOf(flagged, options)
          .validate({ id: 1 })
          .errors.map(({ keywordLocation }) => keywordLocation);
      expect(places({ looseNullable: true })).toEqual(places());
    });
  });
});

test('a discriminator still picks the branch with looseNullable', () => {
  const oneOf = ['Cat', 'Dog'].map((name) => ({ $ref: `#/components/schemas/${name}` }));
  const Pet = { oneOf, nullable: true, discriminator: { propertyName: 'kind' } };
  const schemas = { Pet, Cat: { required: ['lives'] }, Dog: { required: ['bark'] } };
  const pet = compile({ openapi: '3.0.3', components: { schemas } }, '#/components/schemas/Pet', {
    looseNullable: true,
  });
  expect(pet.validate({ kind: 'Dog' }).errors).toMatchObject([{ expected: 'bark' }]);
});
