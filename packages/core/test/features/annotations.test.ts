import { compile, dialects } from 'polyschema';
import { describe, expect, test } from 'vitest';
import { DRAFT2020 } from '../helpers';

const annotationsOf = (schema, data, options?) => compile(schema).annotate(data, options).annotations;

test.each(dialects.filter(({ keywords }) => keywords.has('allOf')))('annotations merge in $name', ({ uri }) => {
  const id = {
    allOf: [
      { title: 'Id', readOnly: false, examples: [1, [2]], $comment: 'no' },
      { title: 'Key', readOnly: true, examples: [3] },
      { title: 'Id', 'x-widget': { a: 1 } },
      { 'x-widget': { a: 1 }, deprecated: false },
    ],
  };
  const annotations = annotationsOf({ $schema: uri, properties: { id } }, { id: 1, other: 2 });
  expect(annotations.at('/id')).toEqual({
    title: ['Id', 'Key'],
    readOnly: true,
    deprecated: false,
    examples: [1, [2], 3],
    'x-widget': [{ a: 1 }],
  });
  expect([annotations.at(''), annotations.at('/other')]).toEqual([{}, {}]);
});

test('where and all say where each one is from', () => {
  const annotations = annotationsOf(
    { items: [{ $ref: '#/definitions/a' }, { readOnly: false }], definitions: { a: { readOnly: true } } },
    [1, 2],
  );
  expect([annotations.where('readOnly'), annotations.where('readOnly', Boolean)]).toEqual([['/0', '/1'], ['/0']]);
  expect(annotations.all()[0]).toEqual({
    keyword: 'readOnly',
    value: true,
    instanceLocation: '/0',
    keywordLocation: '/items/0/$ref/readOnly',
    absoluteKeywordLocation: '#/definitions/a/readOnly',
  });
});

test('only what passes and applies contributes', () => {
  const schema = {
    anyOf: [{ title: 'first' }, { title: 'failed', type: 'null' }, { title: 'second' }],
    not: { not: { title: 'negated' } },
    if: { title: 'if' },
    then: { $ref: '#/definitions/a', title: 'hidden' },
    else: { title: 'else' },
    propertyNames: { title: 'name' },
    definitions: { a: { title: 'referred' } },
  };
  expect(
    annotationsOf(schema, { a: 1 })
      .all()
      .map(({ value }) => value),
  ).toEqual(['first', 'second', 'if', 'referred']);
});

test('invalid data has none, or on request those of the parts that pass', () => {
  const schema = {
    title: 'Form',
    properties: { a: { title: 'A', type: 'string' }, b: { properties: { c: { title: 'C' }, d: false } } },
  };
  const data = { a: 1, b: { c: 1, d: 1 } };
  expect(annotationsOf(schema, data).all()).toEqual([]);
  expect(annotationsOf(schema, data, { partial: true }).where('title')).toEqual(['/b/c']);
});

test('the meant branch of a failed choice keeps its passing parts', () => {
  const schema = { anyOf: [{ type: 'null' }, { properties: { a: { type: 'string' }, b: { title: 'B' } } }] };
  const { where } = annotationsOf(schema, { a: 1, b: 1 }, { partial: true });
  expect(where('title')).toEqual(['/b']);
});

test('a default counts as an example on request', () => {
  expect(annotationsOf({ examples: [1], default: [2] }, 1, { defaultAsExample: true }).at('')).toEqual({
    examples: [1, [2]],
    default: [[2]],
  });
});

describe('output', () => {
  const validator = compile({
    $schema: DRAFT2020,
    title: 'T',
    properties: { a: { items: { type: 'null' } }, b: { title: 'B' } },
    required: ['b'],
  });
  const outline = ({ keywordLocation, instanceLocation, errors, annotations }) => {
    const children = errors ?? annotations;
    return children ? [keywordLocation, ...children.map(outline)] : `${keywordLocation} @${instanceLocation}`;
  };

  test('errors beyond the limit are cut', () => {
    const { errors, truncated } = compile({ items: { type: 'null' } }, { limits: { maxErrors: 2 } }).output(
      [1, 2, 3, 4],
      'basic',
    );
    expect([errors.map(({ instanceLocation }) => instanceLocation), truncated]).toEqual([['/0', '/1'], true]);
  });

  test('flag is the verdict alone', () => expect(validator.output({}, 'flag')).toEqual({ valid: false }));

  test('basic is flat', () => {
    expect(outline(validator.output({ a: [1, 2] }, 'basic'))).toEqual([
      '',
      '/properties/a/items/type @/a/0',
      '/properties/a/items/type @/a/1',
      '/required @',
    ]);
    expect(validator.output({ b: 1 }, 'basic').annotations.map(({ annotation }) => annotation)).toEqual([
      ['b'],
      'B',
      'T',
    ]);
  });

  test('detailed keeps only the forks', () => {
    const items = ['/properties/a/items', '/properties/a/items/type @/a/0', '/properties/a/items/type @/a/1'];
    expect(outline(validator.output({ a: [1, 2] }, 'detailed'))).toEqual(['', items, '/required @']);
  });

  test('verbose has what passes too, without annotations under a failure', () => {
    const output = validator.output({ a: [1], b: 1 }, 'verbose');
    expect(output.errors.map(({ keywordLocation, valid }) => [keywordLocation, valid])).toEqual([
      ['/properties', false],
      ['/required', true],
    ]);
    expect(JSON.stringify(output)).not.toContain('"annotation"');
  });
});

test('only the keywords that are asked for are collected', () => {
  const schema = { title: 'T', items: { properties: { id: { readOnly: true, default: 1 } } } };
  expect(annotationsOf(schema, [{ id: 1 }], { only: ['readOnly'] }).all()).toMatchObject([
    { instanceLocation: '/0/id' },
  ]);
  expect(annotationsOf(schema, [{ id: 1 }], { only: ['examples'], defaultAsExample: true }).at('/0/id')).toEqual({
    examples: [1],
  });
  expect(() => annotationsOf(schema, [], { only: 'readOnly' })).toThrow('only must be an array of keywords');
});

test('a location that is no absolute URI is left out of the output', () => {
  const unitFor = (schema) => compile(schema).output(1, 'basic').errors[0];
  expect(unitFor({ type: 'null' })).not.toHaveProperty('absoluteKeywordLocation');
  expect(unitFor({ $id: 'urn:example:a', type: 'null' }).absoluteKeywordLocation).toBe('urn:example:a#/type');
});
