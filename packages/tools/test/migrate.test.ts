import { defineKeyword } from '@polyschema/core';
import { migrate } from '@polyschema/tools/migrate';
import { describe, expect, it } from 'vitest';
import { createEngine, D4, D6, D7, D2019, D2020, expectVerdicts, failsWith, frozen } from './support';

const to2020 = (schema, options = {}) => migrate(frozen(schema), { to: 'draft2020', ...options });
const places = (notes) => notes.map(({ code, place }) => `${code} ${place.pointer}`);

describe('migrate', () => {
  it('renames id and folds the exclusive flags, in place', () => {
    const old = { $schema: D4, id: 'urn:x:a', minimum: 1, exclusiveMinimum: true, maximum: 9, exclusiveMaximum: false };
    const { schema, notes } = migrate(frozen({ ...old, properties: { id: { enum: [{ id: 'x' }] } } }), {
      to: 'draft6',
    });
    expect(JSON.stringify(schema)).toBe(
      JSON.stringify({
        $schema: D6,
        $id: 'urn:x:a',
        exclusiveMinimum: 1,
        maximum: 9,
        properties: { id: { enum: [{ id: 'x' }] } },
      }),
    );
    expect(notes).toEqual([]);
  });

  it('moves tuples, dependencies, definitions and anchors, and the pointers into them', () => {
    const references = ['#/items/0', '#/additionalItems', '#/dependencies/b', '#/definitions/a%20b', '#top'];
    const { schema } = to2020({
      items: [{ type: 'string' }],
      additionalItems: false,
      dependencies: { a: ['b'], b: { required: ['c'] } },
      definitions: { 'a b': { $id: '#top' }, all: { anyOf: references.map(($ref) => ({ $ref })) } },
    });
    const moved = ['#/prefixItems/0', '#/items', '#/dependentSchemas/b', '#/$defs/a%20b', '#top'];
    expect(schema).toEqual({
      $schema: D2020,
      prefixItems: [{ type: 'string' }],
      items: false,
      dependentRequired: { a: ['b'] },
      dependentSchemas: { b: { required: ['c'] } },
      $defs: { 'a b': { $anchor: 'top' }, all: { anyOf: moved.map(($ref) => ({ $ref })) } },
    });
  });

  it('sets aside what $ref hid, and keeps a way to the schemas in it', () => {
    const { schema, notes } = to2020({
      $ref: '#/properties/a',
      title: 'Kept',
      type: 'null',
      properties: { a: { items: [{ type: 'number' }] } },
    });
    expect(schema).toMatchObject({ $ref: '#/$defs/a', title: 'Kept', 'x-type': 'null' });
    expect(places(notes)).toEqual(['keyword-set-aside /type', 'keyword-set-aside /properties']);
    expectVerdicts(schema, { valid: [[1], { a: ['x'] }], invalid: [['x']] });
  });

  it('keeps the siblings of $ref where the engine applies them', () => {
    const engine = createEngine({ refSiblings: true });
    const { schema } = to2020({ $ref: '#/definitions/a', type: 'null', definitions: { a: {} } }, { engine });
    expect(schema.type).toBe('null');
  });

  it('sets aside keywords that would gain a meaning, or break the meta-schema', () => {
    const { schema, notes } = to2020({
      $schema: D4,
      const: 1,
      'x-const': 2,
      readOnly: true,
      deprecated: 'soon',
      if: false,
    });
    expect(schema).toEqual({
      $schema: D2020,
      'x-const-2': 1,
      'x-const': 2,
      readOnly: true,
      'x-deprecated': 'soon',
      'x-if': false,
    });
    expect(places(notes)).toEqual(['/const', '/deprecated', '/if'].map((pointer) => `keyword-set-aside ${pointer}`));
  });

  it('merges definitions with an early $defs', () => {
    const { schema } = to2020({
      properties: { a: { $ref: '#/definitions/x' }, b: { $ref: '#/$defs/x' } },
      definitions: { x: { type: 'string' } },
      $defs: { x: { type: 'number' }, unused: { items: [true] }, remark: 'text' },
    });
    expect(schema.$defs.unused).toEqual({ prefixItems: [true] });
    expect(schema['x-$defs']).toEqual({ remark: 'text' });
    expectVerdicts(schema, { valid: [{ a: '', b: 1 }], invalid: [{ a: 1 }, { b: '' }] });
  });

  it('turns references to an anchor that is no longer valid into pointers', () => {
    const { schema, notes } = to2020({ items: { $ref: '#1st' }, definitions: { a: { $id: '#1st' } } });
    expect(schema).toEqual({ $schema: D2020, items: { $ref: '#/$defs/a' }, $defs: { a: {} } });
    expect(places(notes)).toEqual(['anchor-dropped /definitions/a/$id']);
  });

  it('keeps a resource that stood in an idle additionalItems', () => {
    const { schema } = to2020({
      not: { $ref: 'urn:x:a#/not' },
      additionalItems: { $id: 'urn:x:a', not: { type: 'null' } },
    });
    expectVerdicts(schema, { valid: [1], invalid: [null] });
  });

  it('keeps contains from evaluating items', () => {
    const { schema } = to2020({
      $schema: D2019,
      allOf: [{ contains: { const: 1 } }],
      unevaluatedItems: { type: 'string' },
    });
    expectVerdicts(schema, { valid: [null], invalid: [[1], ['a']] });
  });

  it('keeps relative references where a hidden $id becomes the base', () => {
    const old = { $id: 'https://example.com/a.json', $ref: 'b.json' };
    expect(to2020(old, { baseUri: 'https://example.org/a.json' }).schema.$ref).toBe('https://example.org/b.json');
  });

  it('walks custom keywords and __proto__', () => {
    const engine = createEngine({ keywords: [defineKeyword({ name: 'cases', subschemas: { layout: 'map' } })] });
    const { schema } = to2020(JSON.parse('{"cases":{"__proto__":{"items":[true]}}}'), { engine });
    expect(JSON.stringify(schema.cases)).toBe('{"__proto__":{"prefixItems":[true]}}');
  });

  it('tells of formats and of other documents', () => {
    const engine = createEngine({ schemas: { 'urn:x:b': { $ref: 'urn:x:a#/definitions/d' } } });
    const old = {
      $id: 'urn:x:a',
      anyOf: [{ $ref: 'urn:x:b' }, { $ref: 'urn:x:gone' }],
      definitions: { d: { format: 'date' } },
    };
    expect(places(to2020(old, { engine }).notes)).toEqual([
      'format-not-asserted /definitions/d/format',
      'other-document /anyOf/0/$ref',
      'other-document /anyOf/1/$ref',
      'other-document /$ref',
    ]);
  });

  it('refuses with the reason', () => {
    expect(() => migrate({ $schema: D7 }, { to: 'draft6' })).toThrow(
      failsWith('cannot-rewrite', /draft7 down to draft6/),
    );
    expect(() => to2020({ $schema: D2019, $recursiveAnchor: true, $ref: D2019 })).toThrow(
      failsWith('cannot-rewrite', /recursiveAnchor/),
    );
    expect(() => migrate({}, { to: 'draft5' })).toThrow(failsWith('invalid-option', /draft5/));
    expect(() => to2020({ $ref: '#/nothing' })).toThrow(failsWith('unresolved-reference', /nothing/));
    expect(() => to2020({ required: true })).toThrow(failsWith('invalid-keyword-value', /required/));
  });
});
