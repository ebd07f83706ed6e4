import { compile } from '@polyschema/openapi';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { documentOf, ref } from './documents';

// Nothing but the discriminator tells these apart.
const Cat = { type: 'object', required: ['lives'] };
const Dog = { type: 'object', required: ['bark'] };
const missing = (validator, kind) => validator.validate({ kind }).errors.map(({ expected }) => expected);

describe.each([
  ['3.0.3', 'oneOf'],
  ['3.1.0', 'oneOf'],
  ['3.1.0', 'anyOf'],
])('in %s beside %s', (version, choice) => {
  const petWith = (discriminator) =>
    compile(
      documentOf(version, { Cat, Dog, Pet: { [choice]: [ref('Cat'), ref('Dog')], discriminator } }),
      ref('Pet').$ref,
    );
  const pet = petWith({ propertyName: 'kind', mapping: { hound: 'Dog', puss: ref('Cat').$ref, lost: '#/nowhere' } });

  test.each([
    ['Cat', 'lives'],
    ['Dog', 'bark'],
    ['hound', 'bark'],
    ['puss', 'lives'],
  ])('the tag %s leads to the missing %s', (kind, name) => expect(missing(pet, kind)).toEqual([name]));

  test('the mapping wins over a name', () => {
    expect(missing(petWith({ propertyName: 'kind', mapping: { Cat: 'Dog' } }), 'Cat')).toEqual(['bark']);
  });

  test.each(['Bird', 'lost', '__proto__', 'constructor', ref('Dog').$ref, '', 7])(
    'the tag %j leads nowhere',
    (kind) => {
      expect(pet.validate({ kind }).errors.map(({ code }) => code)).toEqual(['none-matched']);
    },
  );

  test('the verdict is that of the choice alone', () => {
    const plain = petWith(undefined);
    const kind = fc.constantFrom('Cat', 'Dog', 'hound', 'Bird', 1);
    const pets = fc.record({ kind, lives: fc.nat(), bark: fc.boolean() }, { requiredKeys: [] });
    const agrees = (data) =>
      pet.is(data) === plain.is(data) && pet.is(data) === (pet.validate(data).errors.length === 0);
    fc.assert(fc.property(pets, agrees), { seed: 3 });
  });

  test('a malformed one is refused with its place', () => {
    expect(() => petWith({})).toThrow(/propertyName.*Pet\/discriminator/s);
    expect(() => petWith({ propertyName: 'kind', mapping: { a: 1 } })).toThrow(/mapping/);
  });
});

test('a component is found by its name when the branch refers to its $id', () => {
  const Pet = { oneOf: [ref('Cat'), { $ref: 'urn:pets:1' }], discriminator: { propertyName: 'kind' } };
  const document = documentOf('3.1.0', { Cat, Dog: { ...Dog, $id: 'urn:pets:1' }, Pet });
  expect(missing(compile(document, ref('Pet').$ref), 'Dog')).toEqual(['bark']);
});

test('outside components a branch goes by the last word of its reference', () => {
  const discriminator = { propertyName: 'kind', mapping: { hound: 'Dog.yaml' } };
  const schema = { oneOf: [{ $ref: '#/$defs/Cat' }, { $ref: './Dog.yaml' }], $defs: { Cat }, discriminator };
  const pet = compile(schema, { schemas: { 'Dog.yaml': Dog } });
  expect(['Cat', 'Dog', 'hound'].flatMap((kind) => missing(pet, kind))).toEqual(['lives', 'bark', 'bark']);
});
