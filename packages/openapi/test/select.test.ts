import { compile, openDocument } from '@polyschema/openapi';
import { compile as compileLean } from '@polyschema/openapi/lean';
import { compile as compileAny, generateModule } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { documentOf, faults, ref } from './documents';

const select = { discriminator: 'select' };
const selecting = (schemas, name = 'Pet', options = {}, version = '3.1.0') =>
  compile(documentOf(version, schemas), ref(name).$ref, { ...select, ...options });
const by = (more?) => ({ discriminator: { propertyName: 'kind', ...more } });
const heir = (parent, own) => ({ allOf: [ref(parent), own] });
const needs = (name, schema = {}) => ({ required: [name], properties: { [name]: schema } });
const messages = ({ errors }) => errors.map(({ instanceLocation, message }) => `${instanceLocation} ${message}`.trim());

const Cat = { type: 'object', ...needs('lives', { type: 'integer' }) };
const Dog = { type: 'object', ...needs('bark') };
const union = (more?, choice = 'oneOf') => ({ Cat, Dog, Pet: { [choice]: [ref('Cat'), ref('Dog')], ...by(more) } });
const family = (more?) => ({
  Pet: { type: 'object', required: ['kind'], properties: { kind: {}, friend: ref('Pet') }, ...by(more) },
  Cat: heir('Pet', Cat),
  Dog: heir('Pet', Dog),
});
/** The parent lists its heirs too, which is a loop without the option. */
const listed = (more?) => ({ ...family(), Pet: { ...family(more).Pet, oneOf: [ref('Cat'), ref('Dog')] } });

describe.each([
  ['oneOf', union, []],
  ['anyOf', (more?) => union(more, 'anyOf'), []],
  ['a parent', family, ['Pet']],
  ['a parent with oneOf', listed, []],
])('beside %s', (_, build, ownTag) => {
  const schemas = (more?, rest?) => ({ ...build(more), Stranger: {}, ...rest });
  const tags = [...ownTag, 'Cat', 'Dog'];

  test.each(['3.0.3', '3.1.0', '3.2.0'])('the tag alone picks the schema in %s', (version) => {
    const { is } = selecting(schemas(), 'Pet', {}, version);
    expect(is({ kind: 'Cat', lives: 9, bark: true })).toBe(true);
    expect(is({ kind: 'Cat', bark: true })).toBe(false);
    expect(is({ kind: 'Dog', bark: true })).toBe(true);
  });

  test('the errors are those of that schema, in its place', () => {
    const { errors } = selecting(schemas()).validate({ kind: 'Cat', lives: 'many' });
    expect(errors).toMatchObject([{ instanceLocation: '/lives', message: 'must be an integer, but is a string' }]);
    expect(errors[0].absoluteKeywordLocation).toMatch(/schemas\/Cat\/.*properties\/lives\/type$/);
    expect(errors[0].keywordLocation).toMatch(ownTag.length ? /^\/discriminator\/allOf\/1\// : /^\/...?Of\/0\/\$ref\//);
  });

  test.each(['Bird', 'Stranger', '__proto__', 'constructor', ref('Cat').$ref, '', 7, null, ['Cat'], {}])(
    'the tag %j is one error',
    (kind) => {
      expect(selecting(schemas()).validate({ kind, lives: 9 }).errors).toMatchObject([
        { code: 'wrong-value', instanceLocation: '/kind', keywordLocation: '/discriminator', expected: tags },
      ]);
    },
  );

  test('a missing tag is one error that names the tags', () => {
    expect(messages(selecting(schemas()).validate({ lives: 9 }))).toEqual([
      `must have the property "kind" (which must be ${ownTag.length ? '"Pet", ' : ''}"Cat" or "Dog")`,
    ]);
  });

  test('a mapping takes names and references, and wins over a name', () => {
    const mapping = JSON.parse(`{"__proto__": "Cat", "Cat": "${ref('Dog').$ref}", "1": "Dog"}`);
    const { is } = selecting(schemas({ mapping }));
    const kinds = ['__proto__', 'Cat', 'Dog', '1', 1];
    expect(kinds.filter((kind) => is({ kind, lives: 9 }))).toEqual(['__proto__']);
    expect(kinds.filter((kind) => is({ kind, bark: 1 }))).toEqual(['Cat', 'Dog', '1']);
  });

  test('a mapping that leads nowhere is refused with its place', () => {
    expect(() => selecting(schemas({ mapping: { a: ref('Gone').$ref } }))).toThrow(/Gone.*Pet\/discriminator/s);
  });

  test('defaultMapping takes the other tags from 3.2 on', () => {
    const document = schemas({ defaultMapping: 'Dog' });
    document.Pet.required = undefined;
    const values = [
      { bark: 1 },
      { kind: 'Bird', bark: 1 },
      { kind: 7, bark: 1 },
      { lives: 9 },
      { kind: 'Cat', bark: 1 },
    ];
    expect(values.map(selecting(document, 'Pet', {}, '3.2.0').is)).toEqual([true, true, true, false, false]);
    expect(values.some(selecting(document).is)).toBe(false);
  });

  test('unevaluatedProperties sees the selected schema alone', () => {
    const around = selecting(schemas({}, { Closed: { ...ref('Pet'), unevaluatedProperties: false } }), 'Closed');
    const beside = selecting(schemas({}, { Pet: { ...build().Pet, unevaluatedProperties: false } }));
    for (const { validate } of [around, beside]) {
      expect(faults(validate({ kind: 'Cat', lives: 9 }))).toEqual([]);
      expect(faults(validate({ kind: 'Cat', lives: 9, bark: 1 }))).toEqual(['/bark unexpected-property']);
      expect(faults(validate({ kind: 'Bird', lives: 9 }))).toEqual(['/kind wrong-value']);
    }
  });

  const withCat = (more) => schemas({}, { Cat: { ...build().Cat, ...more } });

  test('the selected schema annotates', () => {
    const pet = selecting(withCat({ title: 'A cat' }));
    expect(pet.annotate({ kind: 'Cat', lives: 9 }).annotations.at('').title).toEqual(['A cat']);
    expect(pet.annotate({ kind: 'Dog', lives: 9, bark: 1 }).annotations.at('').title).toBeUndefined();
  });

  test('the selected schema normalises', () => {
    const pet = selecting(withCat({ properties: { lives: { type: 'integer' }, purrs: { default: true } } }));
    const normalized = (data) => pet.normalize(data, { defaults: true, coerce: true }).value;
    expect(normalized({ kind: 'Cat', lives: '9', bark: 1 })).toEqual({ kind: 'Cat', lives: 9, bark: 1, purrs: true });
    expect(normalized({ kind: 'Dog', lives: '9', bark: 1 })).toEqual({ kind: 'Dog', lives: '9', bark: 1 });
  });

  test('a mode heeds the marks of the selected schema', () => {
    const pet = selecting(withCat({ properties: { lives: { readOnly: true } } }), 'Pet', { mode: 'write' });
    expect(faults(pet.validate({ kind: 'Cat' }))).toEqual([]);
    expect(faults(pet.validate({ kind: 'Cat', lives: 9 }))).toEqual(['/lives read-only']);
    expect(faults(pet.validate({ kind: 'Dog', lives: 9, bark: 1 }))).toEqual([]);
  });

  test('the secrets of the selected schema stay out of errors', () => {
    const pet = selecting(withCat({ properties: { pin: { writeOnly: true, maxLength: 2, enum: ['a'] } } }));
    const { errors } = pet.validate({ kind: 'Cat', lives: 9, pin: 'hunter2' });
    expect(errors).not.toEqual([]);
    expect(JSON.stringify(errors)).not.toContain('hunter2');
  });

  test('a broken candidate is found at once', () => {
    expect(() => selecting(withCat({ minLength: -1 }))).toThrow(/Cat\/minLength/);
  });

  test('the document passes its check', () => {
    const { errors, warnings } = openDocument(documentOf('3.1.0', schemas()), select).check();
    expect([...errors, ...warnings]).toEqual([]);
  });

  test('a lean engine selects too', () => {
    const { is } = compileLean(`api${ref('Pet').$ref}`, {
      ...select,
      schemas: { api: documentOf('3.1.0', schemas()) },
    });
    expect([{ lives: 9, bark: 1 }, { bark: 1 }].map((pet) => is({ kind: 'Cat', ...pet }))).toEqual([true, false]);
  });
});

describe('a choice', () => {
  test('judges what is no object as it does without the option', () => {
    const Pet = { oneOf: [ref('Cat'), ref('Dog'), { type: 'string' }], nullable: true, ...by() };
    const pet = (options) => selecting({ Cat, Dog, Pet }, 'Pet', options, '3.0.3');
    expect(['Rex', 1, null].map(pet({}).is)).toEqual([true, false, false]);
    expect(pet({ looseNullable: true }).is(null)).toBe(true);
  });

  test('knows an inline branch by its constants, and a wrapped reference by the mapping', () => {
    const bird = { required: ['wings'], properties: { kind: { enum: ['hen', 'owl'] } } };
    const Pet = { oneOf: [bird, heir('Cat', needs('name'))], ...by({ mapping: { cat: 'Cat' } }) };
    const { validate } = selecting({ Cat, Pet });
    expect(messages(validate({ kind: 'owl' }))).toEqual(['must have the property "wings"']);
    expect(messages(validate({ kind: 'cat', lives: 9 }))).toEqual(['must have the property "name"']);
  });

  test('still holds if no tag tells its branches apart', () => {
    const schemas = family();
    const { is } = selecting({ ...schemas, Pet: { ...schemas.Pet, oneOf: [needs('id'), needs('name')] } });
    const cats = [{ lives: 9, id: 1 }, { lives: 9 }, { id: 1 }];
    expect(cats.map((cat) => is({ kind: 'Cat', ...cat }))).toEqual([true, false, false]);
  });

  test('is not overruled by a parent of its branches', () => {
    const Some = { oneOf: [ref('Cat'), ref('Dog')], ...by({ mapping: { puss: 'Cat' } }) };
    expect(selecting({ ...family(), Some }, 'Some').is({ kind: 'puss', lives: 9 })).toBe(true);
  });

  test.each([
    ['choice', union],
    ['parent', family],
  ])('hands a tag on to a %s among its branches', (_, build) => {
    const Thing = { oneOf: [ref('Pet'), ref('Car')], ...by({ mapping: { Cat: 'Pet', Dog: 'Pet' } }) };
    const { is } = selecting({ ...build(), Car: {}, Thing }, 'Thing');
    expect(['Cat', 'Dog', 'Car'].map((kind) => is({ kind, lives: 9 }))).toEqual([true, false, true]);
  });

  test('asks for no tag that the mode forbids', () => {
    const Pet = { ...union().Pet, properties: { kind: { readOnly: true } } };
    expect([{ lives: 9 }, {}].map(selecting({ Cat, Dog, Pet }, 'Pet', { mode: 'write' }).is)).toEqual([true, false]);
  });

  test.each(['never', 'always'])('reads the tag a few times among hundreds, with codegen %s', (codegen) => {
    const names = Array.from({ length: 500 }, (_, index) => `Kind${index}`);
    const schemas = Object.fromEntries(names.map((name) => [name, needs(name)]));
    const pet = selecting({ ...schemas, Pet: { oneOf: names.map(ref), ...by() } }, 'Pet', { codegen });
    let readings = 0;
    const get = () => ++readings && 'Kind499';
    const data = Object.defineProperty({ Kind499: 1 }, 'kind', { enumerable: true, get });
    for (let warming = 0; warming < 10; warming++) pet.is(data);
    readings = 0;
    expect(pet.is(data)).toBe(true);
    expect(readings).toBeLessThan(10);
    expect(pet.validate({}).errors[0].message).toMatch(/"Kind9" or one of 490 more/);
  });
});

describe('a family', () => {
  const schemas = { ...family({ mapping: { puss: 'Cat' } }), Kitten: heir('Cat', needs('toy')) };

  test.each(['Pet', 'Cat', 'Kitten'])('checks a grandchild from %s', (name) => {
    const { validate } = selecting(schemas, name);
    expect(messages(validate({ kind: 'Kitten', lives: 9, toy: 1 }))).toEqual([]);
    expect(messages(validate({ kind: 'Kitten', lives: 9 }))).toEqual(['must have the property "toy"']);
    expect(messages(validate({ kind: 'Kitten', toy: 1 }))).toEqual(['must have the property "lives"']);
  });

  test('an heir passes only what its parent passes', () => {
    const { is } = selecting(schemas, 'Cat');
    const kinds = ['Cat', 'puss', 'Pet', 'Dog', 'Bird'];
    expect(kinds.filter((kind) => is({ kind, lives: 9 }))).toEqual(['Cat', 'puss', 'Pet']);
  });

  test('an heir may be closed', () => {
    const { validate } = selecting({ ...schemas, Cat: { ...schemas.Cat, unevaluatedProperties: false } });
    const friend = { kind: 'Pet' };
    expect(faults(validate({ kind: 'Cat', lives: 9, friend, x: 1 }))).toEqual(['/x unexpected-property']);
  });

  test.each([
    ['Pet', 'friend'],
    ['Pet', 'mother'],
    ['Cat', 'friend'],
    ['Cat', 'mother'],
  ])('from %s every %s of a long line is selected for', (name, member) => {
    const Cat = heir('Pet', { ...needs('lives'), properties: { mother: ref('Cat'), purrs: { default: true } } });
    const pet = selecting({ ...family(), Cat }, name);
    const line = (last, length = 40) => (length ? { kind: 'Cat', lives: 9, [member]: line(last, length - 1) } : last);
    expect(faults(pet.validate(line({ kind: 'Cat' })))).toEqual([`${`/${member}`.repeat(40)} missing-property`]);
    const valid = line({ kind: 'Cat', lives: 9 });
    expect(pet.annotate(valid).valid).toBe(true);
    expect(JSON.stringify(pet.normalize(valid, { defaults: true }).value).match(/purrs/g)).toHaveLength(41);
  });

  test.each(['Pet', 'Cat'])('its discriminators on one member share their mappings, from %s', (name) => {
    const Cat = { ...schemas.Cat, ...by({ mapping: { baby: 'Kitten' } }) };
    const { is } = selecting({ ...schemas, Cat }, name);
    expect(['puss', 'baby'].map((kind) => is({ kind, lives: 9 }))).toEqual([true, false]);
    expect(is({ kind: 'baby', lives: 9, toy: 1 })).toBe(true);
  });

  test('an heir may select by another member', () => {
    const Cat = { ...schemas.Cat, discriminator: { propertyName: 'age' } };
    const { validate } = selecting({ ...schemas, Cat });
    expect(messages(validate({ kind: 'Cat', age: 'Kitten', lives: 9 }))).toEqual(['must have the property "toy"']);
  });

  test('the discriminator may stand in a part of the parent', () => {
    const { is } = selecting({ ...schemas, Pet: { allOf: [needs('kind'), by()] } });
    expect(['Pet', 'Cat', 'Dog'].map((kind) => is({ kind, lives: 9 }))).toEqual([true, true, false]);
  });

  test('a parent that only selects is not said to check nothing', () => {
    expect(selecting({ ...schemas, Pet: by() }).warnings).toEqual([]);
  });

  test('a schema without heirs has nothing to select', () => {
    expect(selecting({ Pet: by() }).is({ kind: 'any' })).toBe(true);
  });

  test('Swagger 2.0 names just the member', () => {
    const Cat = { allOf: [{ $ref: '#/definitions/Pet' }, needs('lives')] };
    const pet = compile(
      { swagger: '2.0', definitions: { Pet: { discriminator: 'kind' }, Cat } },
      '#/definitions/Pet',
      select,
    );
    expect([{ kind: 'Cat', lives: 9 }, { kind: 'Cat' }].map(pet.is)).toEqual([true, false]);
  });

  test('heirs in other files are loaded', async () => {
    const files = {
      'file:///api/Pet.yaml': by({ mapping: { hound: './dogs.yaml#/Dog' } }),
      'file:///api/Cat.yaml': { allOf: [{ $ref: 'Pet.yaml' }, Cat] },
      'file:///api/dogs.yaml': { Dog },
    };
    const document = documentOf('3.1.0', { Pet: { $ref: 'Pet.yaml' }, Cat: { $ref: 'Cat.yaml' } });
    const api = openDocument(document, {
      ...select,
      baseUri: 'file:///api/main.yaml',
      loader: async (uri) => files[uri],
    });
    const { is } = await api.load(ref('Pet').$ref);
    expect(['Cat', 'hound'].map((kind) => is({ kind, lives: 9 }))).toEqual([true, false]);
    expect(['Cat', 'hound'].map((kind) => is({ kind, bark: 9 }))).toEqual([false, true]);
  });

  test('any engine selects in a document that a schema refers to', async () => {
    const options = { ...select, schemas: { 'specs/api.json': documentOf('3.0.3', schemas) }, strict: true };
    const pets = compileAny({ items: { $ref: `specs/api.json${ref('Pet').$ref}` } }, options);
    const { code } = generateModule(pets, { errors: false });
    for (const { is } of [pets, await import(`data:text/javascript,${encodeURIComponent(code)}`)])
      expect([[{ kind: 'puss', lives: 9 }], [{ kind: 'puss' }]].map((data) => is(data))).toEqual([true, false]);
  });

  test('a real loop is still refused', () => {
    expect(() => selecting({ ...schemas, Pet: { ...schemas.Pet, not: ref('Cat') } })).toThrow(/lead back/);
  });
});

test('the option is hint or select', () => {
  expect(selecting(family(), 'Pet', { discriminator: 'hint' }).is({ kind: 'Cat' })).toBe(true);
  const message = 'discriminator must be "hint" or "select", not true';
  for (const work of [() => selecting({}, 'Pet', { discriminator: true }), () => compile({}, { discriminator: true })])
    expect(work).toThrow(expect.objectContaining({ name: 'SchemaError', code: 'invalid-option', message }));
});

test('Standard JSON Schema refuses a selection, which it cannot say', () => {
  const options = { ...select, schemas: { api: documentOf('3.1.0', family()) } };
  const { jsonSchema } = compileAny('api#/components/schemas/Pet', options)['~standard'];
  expect(() => jsonSchema.input({ target: 'draft-07' })).toThrow('JSON Schema has no discriminator that selects');
});
