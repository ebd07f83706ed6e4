import {
  addDefinition,
  combine,
  declareDefinition,
  fillDefinition,
  findDefinition,
  hasDefinition,
  listDefinitions,
  mergeDefinitions,
  prune,
  referenceTo,
  removeDefinition,
  replaceDefinition,
} from '@polyschema/tools/edit';
import { describe, expect, it } from 'vitest';
import { createEngine, D4, D2020, expectVerdicts, failsWith, frozen } from './support';

const to = (name) => ({ $ref: `#/definitions/${name}` });
const listOf = (type) => frozen({ type: 'array', items: to('item'), definitions: { item: { type } } });

describe('definitions', () => {
  const schema = listOf('string');

  it('are added where the draft or the schema keeps them', () => {
    expect(addDefinition(frozen({}), 'a', true)).toEqual({ definitions: { a: true } });
    expect(addDefinition({ $schema: D2020 }, 'a', true)).toEqual({ $schema: D2020, $defs: { a: true } });
    expect(addDefinition({ $defs: { a: true } }, 'b', true)).toEqual({ $defs: { a: true, b: true } });
    expect(addDefinition(false, 'a', true)).toEqual({ not: {}, definitions: { a: true } });
  });

  it.each(['__proto__', 'constructor', 'a/b~c %é', ''])('can be named %j', (name) => {
    expect(hasDefinition(schema, name)).toBe(false);
    const added = addDefinition(schema, name, { type: 'null' });
    expect(findDefinition(added, name)).toEqual({ type: 'null' });
    expect(listDefinitions(added)).toEqual(['item', name]);
    expectVerdicts({ ...added, items: referenceTo(added, name) }, { valid: [[null]], invalid: [[1]] });
    expect(removeDefinition(added, name)).toEqual(schema);
  });

  it('are replaced only on purpose, also in a schema that the engine knows', () => {
    expect(addDefinition(schema, 'item', { type: 'string' })).toEqual(schema);
    expect(() => addDefinition(schema, 'item', {})).toThrow(failsWith('duplicate-definition', /"item"/));
    expect(() => replaceDefinition(schema, 'other', {})).toThrow(failsWith('unknown-definition', /"other"/));
    const engine = createEngine({ schemas: [{ $id: 'urn:x:list', ...schema }] });
    expect(replaceDefinition('urn:x:list', 'item', { type: 'null' }, { engine })).toMatchObject(listOf('null'));
  });

  it('must not leave a reference dangling', () => {
    expect(() => addDefinition(schema, 'a', to('gone'))).toThrow(failsWith('unresolved-reference', /gone/));
    expect(() => removeDefinition(schema, 'item')).toThrow(failsWith('unresolved-reference', /definitions\/item/));
    expect(() => addDefinition(schema, 'a', 5)).toThrow(failsWith('invalid-schema', /not 5/));
  });

  it('can be declared first, and do not compile until they are filled', () => {
    const declared = addDefinition(declareDefinition({}, 'node'), 'nodes', { type: 'array', items: to('node') });
    expect(() => createEngine().compile({ ...declared, ...to('nodes') })).toThrow(/not-filled.*definitions\/node/);
    const filled = fillDefinition(declared, 'node', { type: 'object', properties: { children: to('nodes') } });
    expectVerdicts({ ...filled, ...to('node') }, { valid: [{ children: [{}] }], invalid: [{ children: [1] }] });
    expect(() => fillDefinition(filled, 'node', {})).toThrow(failsWith('duplicate-definition', /"node"/));
    expect(() => fillDefinition({}, 'node', {})).toThrow(failsWith('unknown-definition', /"node"/));
  });
});

describe('mergeDefinitions', () => {
  it('adds the new ones, and shares those that are the same', () => {
    const other = frozen({ definitions: { item: { type: 'string' }, pair: { items: [to('item'), to('item')] } } });
    expect(mergeDefinitions(listOf('string'), other)).toEqual({ ...listOf('string'), ...other });
  });

  it('tells apart definitions that only look the same', () => {
    const [a, b] = ['string', 'number'].map((type) => ({
      definitions: { list: { items: to('item') }, item: { type } },
    }));
    expect(() => mergeDefinitions(a, b)).toThrow(failsWith('duplicate-definition', /"list"/));
    expect(mergeDefinitions(a, b, { onConflict: 'rename' }).definitions).toEqual({
      ...a.definitions,
      'list-2': { items: to('item-2') },
      'item-2': { type: 'number' },
    });
  });

  it('brings along what a definition refers to, and respells references', () => {
    const other = { type: 'null', definitions: { list: { items: { $ref: '#' } }, alias: to('list') } };
    expect(mergeDefinitions({ $schema: D2020 }, other).$defs).toEqual({
      list: { items: { $ref: '#/$defs/schema' } },
      alias: { $ref: '#/$defs/list' },
      schema: { type: 'null' },
    });
  });

  it('fills a declared definition, and keeps the URIs of embedded resources', () => {
    const host = declareDefinition({ not: { $ref: 'urn:x:a' } }, 'a');
    const a = { $id: 'urn:x:a', items: to('n'), definitions: { n: { type: 'null' } } };
    expect(mergeDefinitions(host, { definitions: { a } })).toEqual({ not: host.not, definitions: { a } });
  });
});

describe('combine', () => {
  const tree = frozen({ type: 'object', additionalProperties: { $ref: '#' } });

  it.each([
    ['anyOf', [['a'], { a: {} }], [[1], { a: ['a'] }]],
    ['oneOf', [['a'], {}], [1]],
    ['allOf', [], [[], {}]],
    ['not', [1, [1], { a: 1 }], [['a'], { a: {} }]],
  ])('keeps references under %s', (combinator, valid, invalid) => {
    expectVerdicts(combine(combinator, [listOf('string'), tree]), { valid, invalid });
  });

  it('lifts definitions to the root', () => {
    const { definitions, ...rest } = listOf('string');
    expect(combine('not', [listOf('string')])).toEqual({ not: rest, definitions });
    expect(combine('allOf', [listOf('string'), listOf('string'), true])).toEqual({
      allOf: [rest, rest, true],
      definitions,
    });
  });

  it('names a clash, or renames', () => {
    const schemas = [listOf('string'), listOf('number')];
    expect(() => combine('anyOf', schemas)).toThrow(failsWith('duplicate-definition', /"item"/));
    expectVerdicts(combine('anyOf', schemas, { onConflict: 'rename' }), { valid: [['a'], [1]], invalid: [['a', 1]] });
  });

  it('keeps anchors of one name apart, and the base of relative references', () => {
    const anchored = (type) => ({ items: { $ref: '#a' }, contains: { $id: '#a', type } });
    expectVerdicts(combine('anyOf', [anchored('string'), anchored('null')]), {
      valid: [['a'], [null]],
      invalid: [['a', null]],
    });
    expect(combine('not', [{ $id: 'https://example.com/a/b.json', items: { $ref: 'c.json' } }])).toEqual({
      not: { items: { $ref: 'https://example.com/a/c.json' } },
    });
  });

  it('keeps dynamic scopes apart', () => {
    const nested = (type) => ({
      $schema: D2020,
      $dynamicAnchor: 'n',
      type: ['array', type],
      items: { $dynamicRef: '#n' },
    });
    expectVerdicts(combine('anyOf', [nested('string'), nested('null')]), {
      valid: [[['a']], [[null]]],
      invalid: [['a', null]],
    });
  });

  it('rejects what cannot be combined', () => {
    expect(() => combine('allOf', [{ $schema: D4 }, { $schema: D2020 }])).toThrow(
      failsWith('cannot-rewrite', /migrate/),
    );
    expect(() => combine('allOf', [to('a'), { definitions: { a: {} } }])).toThrow(
      failsWith('unresolved-reference', /definitions\/a/),
    );
    expect(() => combine('anyOf', [])).toThrow(failsWith('invalid-option', /at least one/));
    expect(() => combine('someOf', [{}])).toThrow(failsWith('invalid-option', /someOf/));
  });
});

describe('prune', () => {
  it('drops unused definitions at any depth, cycles of them too', () => {
    const definitions = { a: { items: to('b'), definitions: { inner: {} } }, b: {}, c: to('d'), d: { items: to('c') } };
    const schema = frozen({ items: to('a'), definitions, $defs: { e: {} } });
    expect(prune(schema)).toEqual({ items: to('a'), definitions: { a: { items: to('b') }, b: {} } });
    expect(listDefinitions(prune(schema, { keep: ['c'] }))).toEqual(['a', 'b', 'c', 'd']);
  });

  it.each([
    ['an anchor', { items: { $ref: '#a' }, definitions: { a: { $id: '#a' } } }],
    ['a pointer into it', { items: to('a/items'), definitions: { a: { items: {}, not: to('b') }, b: {} } }],
    ['a hidden sibling', { ...to('a'), items: to('b'), definitions: { a: {}, b: {} } }],
    ['a mere pointer', { items: { $ref: '#/x' }, x: to('a'), definitions: { a: {} } }],
    ['dynamic scope', { $schema: D2020, $ref: D2020, $defs: { a: { $dynamicAnchor: 'meta' } } }],
  ])('keeps what is used through %s', (_, schema) => {
    expect(prune(frozen(schema))).toEqual(schema);
  });

  it('names a dangling reference, unless that goes too', () => {
    expect(() => prune({ items: to('gone') })).toThrow(failsWith('unresolved-reference', /gone/));
    expect(prune({ definitions: { a: to('gone') } })).toEqual({});
    expect(() => prune({}, { keep: ['a'] })).toThrow(failsWith('unknown-definition', /"a"/));
  });
});

it('refuses an option that would be ignored or misread', () => {
  expect(() => prune({}, { keep: 'a' })).toThrow(failsWith('invalid-option', /keep must be an array/));
  expect(() => combine('allOf', [{}], { onConflict: 'renam' })).toThrow(failsWith('invalid-option', /not "renam"/));
});
