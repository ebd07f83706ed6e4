import { defineKeyword } from '@polyschema/core';
import { bundle } from '@polyschema/tools/bundle';
import { describe, expect, it } from 'vitest';
import { createEngine, D4, D7, D2019, D2020, expectVerdicts, failsWith, frozen } from './support';

const bundleOf = (root, schemas, options = {}, engineOptions = {}) =>
  bundle(frozen(root), { engine: createEngine({ schemas: frozen(schemas), ...engineOptions }), ...options });

describe('bundle', () => {
  it('makes plain definitions of what is needed, and of nothing else', () => {
    const { schema, notes } = bundleOf(
      { properties: { a: { $ref: 'urn:x:lib#/definitions/id' }, b: { $ref: 'https://example.com/id.json' } } },
      {
        'urn:x:lib': { definitions: { id: { $ref: '#int' }, int: { $id: '#int', type: 'integer' }, unused: {} } },
        'https://example.com/id.json': { $schema: D7, $id: 'https://example.com/id.json', type: 'string' },
      },
    );
    expect(schema).toEqual({
      $schema: D7,
      properties: { a: { $ref: '#/definitions/id-2' }, b: { $ref: '#/definitions/id' } },
      definitions: {
        id: { type: 'string' },
        'id-2': { $ref: '#/definitions/int' },
        int: { $id: '#int', type: 'integer' },
      },
    });
    expect(notes).toEqual([]);
  });

  it.each([false, true])('follows cycles, odd keys, booleans and mere pointers, with keepIds %s', (keepIds) => {
    const lib = JSON.parse(`{
      "definitions": { "__proto__": { "items": { "$ref": "root.json" } }, "a/b ~%é": { "type": "null" }, "no": false },
      "components": { "n": { "minimum": 3 } },
      "enum": [{ "$ref": "#/components/n" }]
    }`);
    const to = (fragment) => ({ $ref: `lib.json#${fragment}` });
    const properties = {
      list: to('/definitions/__proto__'),
      odd: to('/definitions/a~1b%20~0%25%C3%A9'),
      no: to('/definitions/no'),
      stray: to('/components/n'),
      asSchema: to('/enum/0'),
      asValue: to(''),
      never: { $ref: 'never.json' },
    };
    const schemas = { 'file:///home/me/lib.json': lib, 'file:///home/me/never.json': false };
    const { schema } = bundleOf({ type: 'object', properties }, schemas, {
      baseUri: 'file:///home/me/root.json',
      keepIds,
    });
    expect(JSON.stringify(schema)).not.toContain('home');
    expectVerdicts(schema, {
      valid: [{ list: [{ odd: null }], stray: 3, asSchema: 3, asValue: { $ref: '#/components/n' } }],
      invalid: [{ list: [1] }, { odd: 1 }, { no: 1 }, { stray: 2 }, { asSchema: 2 }, { asValue: 3 }, { never: 1 }],
    });
  });

  it('keeps resources apart where dynamic scope needs them, under relative URIs', () => {
    const { schema } = bundleOf('file:///w/app/strict.json', {
      'file:///w/app/strict.json': {
        $schema: D2020,
        $dynamicAnchor: 'node',
        $ref: '../lib/tree.json',
        required: ['id'],
      },
      'file:///w/lib/tree.json': {
        $schema: D2020,
        $dynamicAnchor: 'node',
        properties: { next: { $dynamicRef: '#node' } },
      },
    });
    expect([schema.$id, schema.$ref, schema.$defs.tree.$id]).toEqual([
      'app/strict.json',
      '../lib/tree.json',
      '../lib/tree.json',
    ]);
    expectVerdicts(schema, { valid: [{ id: 1, next: { id: 2 } }], invalid: [{ id: 1, next: {} }] });
  });

  it('embeds an older draft in a newer one, which keeps its meaning', () => {
    const old = { $schema: D7, $ref: '#/definitions/day', maxLength: 1, definitions: { day: { format: 'date' } } };
    const { schema } = bundleOf({ $schema: D2020, $ref: 'urn:x:old' }, { 'urn:x:old': old });
    expect(schema.$defs.old).toMatchObject({ $schema: D7, $id: 'urn:x:old' });
    expectVerdicts(schema, { valid: ['2020-01-01'], invalid: ['today'] });
  });

  it('migrates where the root cannot embed another draft', () => {
    const { schema, notes } = bundleOf(
      { $schema: D4, minimum: 0, exclusiveMinimum: true, allOf: [{ $ref: 'urn:x:new' }] },
      { 'urn:x:new': { $schema: D7, not: { const: 5 } } },
    );
    expect(schema.$schema).toBe(D7);
    expect(notes.map(({ code }) => code)).toEqual(['migrated']);
    expectVerdicts(schema, { valid: [1], invalid: [0, 5] });
  });

  it.each([false, true])('bundles a schema from inside a document, with keepIds %s', (keepIds) => {
    const api = { required: ['root'], definitions: { a: { items: { $ref: '#' } }, b: {} } };
    const { schema } = bundleOf('dir/api.json#/definitions/a', { 'dir/api.json': api }, { keepIds });
    expectVerdicts(schema, { valid: [{}, [{ root: 1 }]], invalid: [[{}]] });
  });

  it('leaves references to the official meta-schemas, and a schema that stands alone', () => {
    const schema = {
      $schema: D7,
      items: { $ref: D4 },
      not: { $ref: 'urn:x:a' },
      definitions: { a: { $id: 'urn:x:a' } },
    };
    expect(bundle(frozen(schema)).schema).toEqual(schema);
  });

  it('rewrites references in custom keywords, and refuses one that an expansion makes up', () => {
    const keywords = [
      defineKeyword({ name: 'each', subschemas: { layout: 'one' }, expand: (items) => ({ items }) }),
      defineKeyword({ name: 'like', expand: (name) => ({ $ref: `urn:x:${name}` }) }),
    ];
    const schemas = { 'urn:x:n': { type: 'number' } };
    const { schema } = bundleOf({ each: { $ref: 'urn:x:n' } }, schemas, {}, { keywords });
    expectVerdicts(schema, { valid: [[1]], invalid: [['a']] }, { keywords });
    expect(() => bundleOf({ like: 'n' }, schemas, {}, { keywords })).toThrow(failsWith('cannot-rewrite', /"like"/));
    const kept = bundleOf({ like: 'n' }, schemas, { keepIds: true }, { keywords }).schema;
    expectVerdicts(kept, { valid: [1], invalid: ['a'] }, { keywords });
  });

  it('names what is missing, and only notes it where validation never gets there', () => {
    expect(() => bundle({ $ref: 'urn:x:gone' })).toThrow(failsWith('unresolved-reference', /urn:x:gone/));
    expect(bundle({ definitions: { a: { $ref: 'urn:x:gone' } } }).notes).toMatchObject([
      { code: 'unresolved-reference', place: { pointer: '/definitions/a/$ref' } },
    ]);
  });

  it('refuses a meta-schema of the user, which it cannot hold', () => {
    const schemas = { 'urn:x:meta': { $schema: D2019 } };
    expect(() => bundleOf({ $schema: 'urn:x:meta' }, schemas)).toThrow(failsWith('cannot-rewrite', /urn:x:meta/));
  });

  it('reports a value that contains itself', () => {
    const value = {};
    value.self = value;
    expect(() => bundle({ default: value })).toThrow(expect.objectContaining({ name: 'LimitError' }));
  });
});
