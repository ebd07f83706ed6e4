import { defineDialect, defineKeyword } from '@polyschema/core';
import { draft7 } from '@polyschema/draft7';
import { toTypes } from '@polyschema/tools';
import { describe, expect, it } from 'vitest';
import { createEngine, D4, D2020, failsWith, frozen } from './support';
import { closed, expectAssignable, expectProgram, expectTypes, number, object, ref, string } from './types-support';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const tagged = (kind, more) => object({ kind: { const: kind }, ...more }, { required: ['kind', ...Object.keys(more)] });
const when = (kind, then) => ({ if: { properties: { kind: { const: kind } }, required: ['kind'] }, then });

describe('a type takes the valid values and refuses the others', () => {
  it.each([
    ['scalars', { type: ['integer', 'null'] }, [1, null], ['1', {}]],
    [
      'constants',
      { enum: ['a', -1.5, true, null, "it's\n\u2028"] },
      ['a', -1.5, true, null, "it's\n\u2028"],
      ['b', 1, false],
    ],
    ['constant containers', { enum: [{ a: [1] }, []] }, [{ a: [1] }, []], [{ a: [2] }, {}, [1], { a: [1], b: 1 }]],
    ['nothing', false, [], [1, {}]],
    ['no type', { properties: { a: string } }, [1, 's', [], null, { a: 's', b: 1 }], [{ a: 1 }]],
    [
      'an open object',
      object({ a: string }, { required: ['a', 'b'] }),
      [{ a: '', b: 1, c: 1 }],
      [{ a: '' }, { b: 1 }, []],
    ],
    ['a closed object', closed({ a: string }), [{}, { a: '' }], [{ b: 1 }]],
    ['an empty object', closed({}), [{}], [{ a: 1 }, 1]],
    [
      'the names of Object.prototype',
      object({ constructor: string, valueOf: false }),
      [{}, { constructor: '' }],
      [{ constructor: 1 }],
    ],
    [
      'a map beside a member',
      object({ a: string }, { additionalProperties: number }),
      [{ a: '', b: 1 }],
      [{ a: 1 }, { b: true }],
    ],
    [
      'a prefix',
      closed({ 'x-id': number }, { patternProperties: { '^x-': { type: ['string', 'number'] } } }),
      [{ 'x-id': 1, 'x-a': '' }],
      [{ a: '' }, { 'x-a': true }],
    ],
    [
      'a map of any objects beside a closed one',
      object({ a: closed({ b: string }, { title: 'Closed' }) }, { additionalProperties: { type: 'object' } }),
      [{ a: {}, c: { d: 1 } }],
      [{ c: 1 }],
    ],
    [
      'a prefix in an open object',
      object({}, { patternProperties: { '^x-': string } }),
      [{ 'x-a': '', b: 1 }],
      [{ 'x-a': 1 }],
    ],
    [
      'a pattern that is more than its prefix',
      object({}, { patternProperties: { '^x\\d': string } }),
      [{ xy: 1 }],
      [1],
    ],
    [
      'overlapping prefixes',
      closed({}, { patternProperties: { '^ab?c': string, '^ad': number } }),
      [{ ac: '', ad: 1 }],
      [{ ac: true }],
    ],
    [
      'a pattern of names',
      closed({}, { patternProperties: { '^(get|put)$': string } }),
      [{ get: '' }],
      [{ post: '' }, { put: 1 }],
    ],
    ['a pattern for all names', object({}, { patternProperties: { '.*': string } }), [{ '': '' }], [{ a: 1 }]],
    ['a pattern for nearly all names', object({}, { patternProperties: { '^.+$': string } }), [{ '': 1 }], [1]],
    [
      'listed names',
      object({}, { propertyNames: { enum: ['a'] }, additionalProperties: number }),
      [{ a: 1 }],
      [{ b: 1 }, { a: '' }],
    ],
    [
      'a tuple',
      { type: 'array', items: [string, number], minItems: 1, additionalItems: false },
      [[''], ['', 1]],
      [[], [1], ['', 1, 1]],
    ],
    [
      'a tuple with a rest',
      { $schema: D2020, type: 'array', prefixItems: [string], items: number },
      [[], ['', 1, 2]],
      [['', '']],
    ],
    ['a pair', { type: 'array', items: number, minItems: 2, maxItems: 2 }, [[1, 2]], [[1], [1, 2, 3]]],
    [
      'unevaluated items',
      { $schema: D2020, type: 'array', allOf: [{ prefixItems: [string] }], unevaluatedItems: false },
      [['']],
      [['', 1]],
    ],
    [
      'required beside allOf',
      { allOf: [ref('a')], required: ['a'], definitions: { a: object({ a: string }) } },
      [{ a: '', b: 1 }],
      [{}, { a: 1 }],
    ],
    [
      'bases that disagree',
      {
        allOf: [ref('a'), ref('b')],
        definitions: {
          a: object({ a: { type: ['string', 'null'] } }),
          b: object({ a: { type: ['string', 'number'] } }),
        },
      },
      [{ a: '' }],
      [{ a: null }, { a: 1 }],
    ],
    [
      'required in branches',
      closed({ a: string, b: number }, { oneOf: [{ required: ['a'] }, { required: ['b'] }] }),
      [{ a: '' }, { b: 1 }],
      [{}, { a: 1 }, { a: '', c: 1 }],
    ],
    [
      'closed branches',
      object(
        { a: string },
        { oneOf: [closed({ a: true, b: number }), closed({ a: true, c: number }, { required: ['c'] })] },
      ),
      [{ a: '' }, { a: '', c: 1 }],
      [{ d: 1 }, { a: 1 }],
    ],
    [
      'unevaluated members',
      {
        $schema: D2020,
        ...ref('a'),
        properties: { b: number },
        unevaluatedProperties: false,
        definitions: { a: object({ a: string }) },
      },
      [{ a: '', b: 1 }],
      [{ c: 1 }],
    ],
    [
      'unevaluated members beside oneOf',
      {
        $schema: D2020,
        properties: { id: number },
        oneOf: [tagged('a', { a: string }), tagged('b', { b: string })],
        unevaluatedProperties: false,
      },
      [{ kind: 'a', a: '', id: 1 }],
      [
        { kind: 'a', a: '', b: '' },
        { kind: 'b', b: '', c: 1 },
      ],
    ],
    [
      'unevaluated members beside anyOf',
      { $schema: D2020, anyOf: [tagged('a', { a: string }), object({ b: string })], unevaluatedProperties: false },
      [{ kind: 'a', a: '', b: '' }],
      [{ c: 1 }],
    ],
    [
      'a condition',
      object(
        { kind: { enum: ['a', 'b'] } },
        { ...when('a', { required: ['a'] }), else: { properties: { b: number } } },
      ),
      [{ kind: 'a', a: 1, b: '' }, { kind: 'b' }, {}],
      [{ kind: 'a' }, { kind: 'b', b: '' }],
    ],
    [
      'a condition on an open tag',
      object({ kind: string }, when('a', { required: ['a'] })),
      [{ kind: 'b' }],
      [{ kind: 1 }],
    ],
    [
      'a dependency',
      object({}, { dependencies: { a: { properties: { b: number } } } }),
      [{ b: '' }, { a: 1, b: 1 }],
      [{ a: 1, b: '' }],
    ],
    [
      'a negation',
      { enum: ['a', 'b', 1, null], not: { anyOf: [{ const: 'a' }, { type: 'null' }] } },
      ['b', 1],
      ['a', null],
    ],
    ['a negation that no type can say', { type: 'number', not: { type: 'integer' } }, [1.5], ['']],
    [
      'draft 3',
      {
        $schema: 'http://json-schema.org/draft-03/schema#',
        type: 'object',
        properties: { a: { type: 'string', required: true } },
      },
      [{ a: '' }],
      [{}],
    ],
    ['what a reference hides', { $schema: D4, ...ref('a'), type: 'number', definitions: { a: string } }, [''], [1]],
    ['a recursive array', { type: ['array', 'string'], items: { $ref: '#' } }, [[[''], '']], [[[1]]]],
    [
      'a recursive map',
      { type: ['object', 'string'], additionalProperties: { $ref: '#' } },
      [{ a: { b: '' } }],
      [{ a: { b: 1 } }],
    ],
    [
      'a recursive array in a tuple',
      {
        type: ['array', 'string'],
        items: [{ type: 'array', items: { $ref: '#' } }],
        additionalItems: { type: 'array', items: { $ref: '#' } },
      },
      [[[''], ['']]],
      [[[1]]],
    ],
    [
      'recursion through a member',
      object({ a: { type: 'array', items: { $ref: '#/properties/a' } } }),
      [{ a: [[]] }],
      [{ a: [[1]] }],
    ],
    [
      'a loop behind a condition',
      object({ a: string }, { dependencies: { b: ref('loop') }, definitions: { loop: ref('loop') } }),
      [{ a: '' }],
      [{ a: 1 }],
    ],
  ])('%s', (_, schema, valid, invalid) => {
    expectTypes(frozen(schema), { valid, invalid });
  });

  it('joins many conditions on one member', () => {
    const kinds = times(60, (index) => `k${index}`);
    const allOf = kinds.map((kind) => when(kind, { properties: { [kind]: number }, required: [kind] }));
    const schema = object({ kind: { enum: [...kinds, 'other'] } }, { allOf });
    const valid = [{ kind: 'k59', k59: 1, k0: '' }, { kind: 'other' }, {}];
    expectTypes(schema, { valid, invalid: [{ kind: 'k59' }, { kind: 'k30', k30: '' }] });
  });

  it('takes a value that has the tag of one of many branches, and fits only a branch without a tag', () => {
    const anyOf = [
      ...times(12, (index) => tagged(`k${index}`, { a: number })),
      object({ b: string }, { required: ['b'] }),
    ];
    expectTypes({ anyOf }, { valid: [{ kind: 'k3', a: '', b: '' }], invalid: [{ kind: 'k3', a: '' }] });
  });

  it('follows references across files, and dynamic ones', () => {
    const list = {
      $schema: D2020,
      type: 'array',
      items: { $dynamicRef: '#item' },
      $defs: { item: { $dynamicAnchor: 'item' } },
    };
    const listOf = ($id, item) => ({ $id, $ref: 'list.json', $defs: { item: { $dynamicAnchor: 'item', ...item } } });
    const schema = { $schema: D2020, ...object({ a: listOf('a.json', string), b: listOf('b.json', number) }) };
    const data = { valid: [{ a: [''], b: [1] }], invalid: [{ a: [1] }, { b: [''] }] };
    expectTypes(schema, data, { schemas: { 'list.json': list } });
  });

  it("serves a user's dialect, and is wider where a function decides", () => {
    const listOf = defineKeyword({ name: 'listOf', expand: (items) => ({ type: 'array', items }) });
    const odd = defineKeyword({ name: 'odd', validate: (_, value) => value % 2 === 1 });
    const dialects = [defineDialect({ uri: 'urn:mine', name: 'mine', extends: draft7, keywords: [listOf, odd] })];
    const schema = { $schema: 'urn:mine', listOf: { enum: [1, 2], not: { odd: true } } };
    const text = toTypes(schema, { dialects, name: 'Root' });
    expectAssignable(text, 'Root', [[2], [1]], [[3], 2]);
  });
});

describe('modes', () => {
  const user = object(
    { id: { readOnly: true, ...number }, secret: { writeOnly: true, ...string } },
    { required: ['id', 'secret'] },
  );

  it('give the types of requests and responses', () => {
    expectTypes(user, { valid: [{ secret: '' }], invalid: [{ id: 1, secret: '' }, {}] }, { mode: 'write' });
    expectTypes(user, { valid: [{ id: 1 }], invalid: [{ id: 1, secret: '' }, {}] }, { mode: 'read' });
  });

  it('do not copy a definition that is used in several ways', () => {
    const schema = object(
      { a: ref('user'), b: { allOf: [ref('user'), object({ c: { readOnly: true } })] } },
      { definitions: { user } },
    );
    expect(toTypes(schema, { mode: 'write' }).match(/interface User\w*/g)).toEqual(['interface User']);
  });

  it('keep apart the members of a pattern that only some marks reach', () => {
    const allOf = [
      { patternProperties: { '^a': { required: ['id'] } } },
      { patternProperties: { b$: { properties: { id: { readOnly: true } } } } },
    ];
    expectTypes({ type: 'object', allOf }, { valid: [{ ab: {}, ac: { id: 1 } }], invalid: [[]] }, { mode: 'write' });
  });
});

describe('in a program', () => {
  it('a tagged union narrows, and a member that a branch requires is there', () => {
    const shape = object(
      { id: number },
      { required: ['id'], oneOf: [tagged('circle', { r: number }), tagged('text', { text: string })] },
    );
    const either = closed({ a: string, b: string }, { anyOf: [{ required: ['a'] }] });
    expectProgram(
      toTypes({ definitions: { shape, either } }),
      `import type { Either, Shape } from './types';
      export const size = (shape: Shape): number => shape.id + (shape.kind === 'circle' ? shape.r : shape.text.length);
      export const a = (either: Either): string => either.a;`,
    );
  });

  it('exact numbers are numbers', () => {
    const schema = object({ a: { type: 'integer', maximum: 2n ** 63n }, b: { enum: [1, 2n ** 63n] }, c: { const: 1 } });
    expectProgram(
      toTypes(schema, { exactNumbers: true }),
      `import type { Data } from './types';
      declare class ExactNumber { readonly numeral: string; valueOf(): number }
      export const data: Data[] = [{ a: 1n, b: 2n ** 63n, c: 1n }, { a: new ExactNumber(), c: 1 }];
      // @ts-expect-error
      export const wrong: Data = { a: '1' };`,
    );
  });

  it('JavaScript values fit', () => {
    const schema = object({
      apply: true,
      options: { properties: { a: string } },
      env: object({}, { additionalProperties: string }),
    });
    expectProgram(
      toTypes(schema, { values: 'javascript' }),
      `import type { Data } from './types';
      class Plugin { apply() {} }
      export const data: Data[] = [new Plugin(), { options: () => 1, env: { a: undefined } }, { options: 1n }];
      // @ts-expect-error
      export const wrong: Data = { env: { a: 1 } };`,
    );
  });
});

describe('OpenAPI', () => {
  const to = (name) => ({ $ref: `#/components/schemas/${name}` });
  const api = (schemas) => frozen({ openapi: '3.0.3', components: { schemas } });
  const kind = object({ kind: string }, { required: ['kind'] });
  const lives = object({ lives: number }, { required: ['lives'] });
  const discriminator = { propertyName: 'kind', mapping: { hound: 'Dog' } };
  const narrowing = `import type { Pet } from './types';
    export const lives = (pet: Pet): number => (pet.kind === 'Cat' ? pet.lives : pet.kind === 'hound' ? pet.bark.length : 0);`;
  const bark = object({ bark: string }, { required: ['bark'] });

  it('exports each component, and under a name the table of them', () => {
    const document = api({ Name: { ...string, nullable: true }, 'pet-list': { type: 'array', items: to('Name') } });
    expect(toTypes(document)).toMatch(/\.\n\nexport type Name = string \| null;\n\nexport type PetList = Name\[\];\n$/);
    expectAssignable(toTypes(document, { name: 'Api' }), 'Api', [{ Name: null, 'pet-list': [] }], [{ Name: null }]);
    const schemas = { 'api.json': document };
    expect(toTypes('api.json', { schemas })).toBe(toTypes(document));
    expect(toTypes('api.json#/components/schemas/Name', { schemas })).not.toContain('PetList');
  });

  it('reads nullable as the validator does', () => {
    const document = api({ Name: string, Maybe: { allOf: [to('Name')], nullable: true } });
    expectAssignable(toTypes(document), 'Maybe', [''], [null]);
    expectAssignable(toTypes(document, { looseNullable: true }), 'Maybe', ['', null], [1]);
  });

  it('narrows by a discriminator that selects, and takes any tag if it is a hint', () => {
    const document = api({
      Pet: { oneOf: [to('Cat'), to('Dog')], discriminator },
      Cat: { allOf: [kind, lives] },
      Dog: { allOf: [kind, bark] },
    });
    expectProgram(toTypes(document, { discriminator: 'select' }), narrowing);
    expectAssignable(toTypes(document), 'Pet', [{ kind: 'any', lives: 9 }], [{ kind: 'Cat' }]);
  });

  it('splits a parent that selects its heirs', () => {
    const document = api({
      Pet: { ...kind, discriminator },
      Cat: { allOf: [to('Pet'), lives] },
      Dog: { allOf: [to('Pet'), bark] },
    });
    const text = toTypes(document, { discriminator: 'select' });
    expect(text.match(/(?<=^export \w+ )[\w ]+\w/gm)).toEqual([
      'Pet',
      'PetBase',
      'Cat extends PetBase',
      'Dog extends PetBase',
    ]);
    expectProgram(text, narrowing);
    expectAssignable(text, 'Pet', [{ kind: 'Pet' }, { kind: 'Cat', lives: 9 }], [{ kind: 'Cat' }, { kind: 'Cow' }]);
  });

  it('refuses a broken component, and a document without components', () => {
    expect(() => toTypes(api({ A: string, B: to('C') }))).toThrow(failsWith('unresolved-reference', /schemas\/C/));
    expect(() => toTypes(api({}))).toThrow(failsWith('invalid-schema', /has no schemas/));
  });
});

describe('the input', () => {
  const schema = object({ a: ref('a') }, { title: 'Thing', definitions: { a: string, unused: number } });

  it('may be a schema, a URI or a validator', () => {
    const engine = createEngine({ schemas: { 'thing.json': schema } });
    const text = toTypes(schema);
    expect(text).toContain('export type Unused = number;');
    expect([toTypes('thing.json', { engine }), toTypes(engine.compile(schema))]).toEqual([text, text]);
  });

  it('may have a broken definition that is not in use', () => {
    const text = toTypes({ ...string, definitions: { lost: ref('nowhere') } });
    expect(text).toContain('cannot be compiled (unresolved-reference). */\nexport type Lost = unknown;');
  });

  it.each([
    [schema, { name: 'my type' }, 'invalid-option', /such as "MyType", not "my type"/],
    [schema, { name: 'string' }, 'invalid-option', /such as "String"/],
    [schema, { name: 5 }, 'invalid-option', /not 5/],
    [schema, { mode: 'both' }, 'invalid-option', /mode/],
    [schema, { engine: createEngine(), exactNumbers: true }, 'invalid-option', /exactNumbers comes too late/],
    [createEngine().compile(schema), { mode: 'read' }, 'invalid-option', /mode comes too late/],
    [ref('a'), {}, 'unresolved-reference', /definitions\/a/],
    [{ type: 'text' }, {}, 'invalid-keyword-value', /type/],
    [null, {}, 'invalid-schema', /not null/],
  ])('is refused with a reason (%#)', (input, options, code, message) => {
    expect(() => toTypes(input, options)).toThrow(failsWith(code, message));
  });
});
