import { defineKeyword } from '@polyschema/core';
import { declareTypes } from '@polyschema/tools/declarations';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { createEngine, D2020 } from './support';
import { closed, expectAssignable, number, object, ref, string } from './types-support';

const compile = (schema, options) => createEngine({ onWarning: false, ...options }).compile(schema);
const size = { ...number, default: 20 };

describe('several roots', () => {
  const schemas = { 'common.json': { definitions: { id: string, unused: number } } };
  const holder = (more) => compile(object({ id: { $ref: 'common.json#/definitions/id' } }, more), { schemas });

  it('share what they reach, also across engines', () => {
    const roots = [
      { validator: holder({ title: 'Order' }) },
      { validator: holder({ required: ['id'] }), fallbackName: 'line-item' },
    ];
    const { text, names } = declareTypes(roots);
    expect(names).toEqual(['Order', 'LineItem', 'Id']);
    expectAssignable(text, 'LineItem', [{ id: '' }], [{ id: 1 }]);
  });

  it('get names that are free identifiers', () => {
    const validator = holder();
    const wanted = [{ name: 'my order' }, { name: 'class' }, { name: 'Compiled' }, {}, { name: 'lower' }];
    const { text, roots, names } = declareTypes(
      wanted.map((root) => ({ ...root, validator })),
      ['Compiled', 'Id'],
    );
    expect(roots.map(({ name }) => name)).toEqual(['MyOrder', 'Class', 'Compiled2', 'Data', 'lower']);
    expect(names.toSorted()).toEqual(['Class', 'CommonId', 'Compiled2', 'Data', 'MyOrder', 'lower']);
    expectAssignable(text, 'lower', [{}], [{ id: 1 }]);
  });
});

describe('with defaults', () => {
  function declared(schema, options) {
    const validator = compile(schema, options);
    const { text, roots, names } = declareTypes([{ validator, name: 'Root', withDefaults: true }]);
    return { validator, text, names, name: roots[0].nameWithDefaults };
  }
  const tagged = (kind, more) => closed({ kind: { const: kind }, ...more }, { required: ['kind'] });

  it.each([
    ['a member', object({ size }), {}],
    ['a reference', object({ size: ref('size') }, { definitions: { size } }), {}],
    ['a base', { allOf: [ref('page')], definitions: { page: object({ size }) } }, {}],
    [
      'a closed heir',
      { $schema: D2020, ...ref('page'), unevaluatedProperties: false, definitions: { page: object({ size }) } },
      {},
    ],
    ['an item', { type: 'array', items: object({ size }) }, [{}]],
    ['a map', object({ a: string }, { additionalProperties: object({ size }) }), { b: {} }],
    ['a default object', object({ page: object({ size }, { default: {} }) }), { page: {} }],
    [
      'recursion',
      object({ size, next: { $ref: '#' }, all: { type: 'array', items: { $ref: '#' }, default: [] } }),
      { size: 1, all: [], next: { size: 1 } },
    ],
    ['a tagged branch', { oneOf: [tagged('a', { size }), tagged('b', {})] }, { kind: 'a' }],
    ['a choice of types', { oneOf: [string, object({ size })] }, {}],
  ])('requires the default in %s', (_, schema, given) => {
    const { validator, text, name } = declared(schema);
    expectAssignable(text, 'Root', [given]);
    expectAssignable(text, name, [validator.normalize(given).value], [given]);
  });

  it.each([
    ['its schema refuses it', object({ size: { ...size, minimum: 50 } }), {}],
    ['a sibling refuses it', { allOf: [object({ size }), closed({})] }, {}],
    ['it would require more', object({ size }, { dependencies: { size: ['unit'] } }), {}],
    ['there is no room', object({ size }, { maxProperties: 0 }), {}],
    ['a negation minds', object({ size }, { not: { required: ['size'] } }), {}],
    ['a second branch would pass', { oneOf: [object({ size }), { required: ['size'] }] }, {}],
    ['items would be equal', { type: 'array', uniqueItems: true, items: object({ size }) }, [{}, { size: 20 }]],
    ['the parent minds', object({ page: object({ size }) }, { allOf: [object({ page: closed({}) })] }), { page: {} }],
    ['it would lie inside itself', object({ next: { allOf: [{ $ref: '#' }], default: {} } }), {}],
  ])('keeps the plain type where %s', (_, schema, given) => {
    const { validator, text, name } = declared(schema);
    expect(name).toBe('Root');
    expectAssignable(text, name, [validator.normalize(given).value]);
  });

  it('copies only the types that differ', () => {
    const definitions = {
      page: object({ size }),
      user: object({ name: string }),
      full: object({ size }, { required: ['size'] }),
    };
    const { names } = declared(object({ page: ref('page'), user: ref('user'), full: ref('full') }, { definitions }));
    expect(names).toEqual(['Root', 'Page', 'User', 'Full', 'RootWithDefaults', 'PageWithDefaults']);
  });

  it('reaches a default at the end of a long chain', () => {
    const links = Array.from({ length: 3000 }, (_, index) => [`d${index}`, object({ next: ref(`d${index + 1}`) })]);
    const definitions = { ...Object.fromEntries(links), d3000: object({ size }) };
    const { text, names } = declared(object({ first: ref('d0') }, { definitions }));
    expect(names).toHaveLength(2 * 3002);
    expect(text).toMatch(/interface D3000WithDefaults \{[^}]*size: number;/);
  });

  it('does not require what the mode forbids', () => {
    expect(declared(object({ size: { ...size, readOnly: true } }), { mode: 'write' }).name).toBe('Root');
  });

  it('knows nothing of a transformed value', () => {
    const keywords = [defineKeyword({ name: 'parse', transform: (_, text) => Number(text) })];
    const { text, name } = declared(object({ a: { ...string, parse: true }, b: string }), { keywords });
    expectAssignable(text, name, [{ a: 1 }], [{ b: 1 }]);
  });
});

it('imports only the core, and leaves nothing in a bundle that does not call it', async () => {
  const resolveDir = `${import.meta.dirname}/../src`;
  const options = { bundle: true, write: false, metafile: true, format: 'esm', minify: true, ignoreAnnotations: true };
  const { outputFiles, metafile } = await build({
    ...options,
    external: ['@polyschema/*'],
    stdin: { contents: "import './declarations';", resolveDir },
  });
  expect(Object.keys(metafile.inputs).filter((file) => !/declarations|stdin/.test(file))).toEqual([]);
  expect(outputFiles[0].text.replace(/import[^;]*"@polyschema\/core(?:\/toolkit)?";/g, '').trim()).toBe('');
});
