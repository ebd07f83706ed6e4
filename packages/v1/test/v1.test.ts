import { createEngine } from '@polyschema/core';
import { compile as compileDraft7 } from '@polyschema/draft7';
import { compile, propertyDependenciesVocabulary, v1 } from '@polyschema/v1';
import { expect, test } from 'vitest';

const pet = {
  propertyDependencies: { kind: { dog: { title: 'Dog', required: ['bark'], properties: { legs: { default: 4 } } } } },
};

test('propertyDependencies gives errors, annotations and defaults from the case that holds', () => {
  const { validate, annotate, normalize } = compile(pet);
  expect(validate({ kind: 'dog' }).errors).toMatchObject([
    { keywordLocation: '/propertyDependencies/kind/dog/required' },
  ]);
  expect(annotate({ kind: 'dog', bark: 1 }).annotations.at('')).toEqual({ title: ['Dog'] });
  expect(annotate({ kind: 'cat' }).annotations.at('')).toEqual({});
  expect(normalize({ kind: 'dog', bark: 1 }, { defaults: true }).value).toEqual({ kind: 'dog', bark: 1, legs: 4 });
});

test('the proposal can be added to another dialect', () => {
  expect(compileDraft7(pet, { vocabularies: [propertyDependenciesVocabulary] }).is({ kind: 'dog' })).toBe(false);
});

test('the dated URI names v1', () => {
  expect(compile({ $schema: 'https://json-schema.org/v1/2026', ...pet }).is({ kind: 'dog' })).toBe(false);
});

test.each([
  [{ format: 'postcode' }, /must be a known format/],
  [{ $dynamicRef: 'nowhere' }, /nowhere/],
  [{ $dynamicRef: 'other.json#item' }, /must be the name of/],
  [{ propertyDependencies: { kind: ['dog'] } }, /an object of schemas for "kind"/],
])('refuses %j', (schema, message) => {
  expect(() => compile(schema)).toThrow(message);
});

test('the meta-schema needs no other dialect, and reaches every level', () => {
  const { check } = createEngine({ dialects: [v1] });
  expect(check({ ...pet, $dynamicAnchor: 'a', items: { $dynamicRef: 'a' } }).errors).toEqual([]);
  expect(check({ not: { propertyDependencies: { a: { b: { title: 1 } } } } }).errors).toMatchObject([
    { instanceLocation: '/not/propertyDependencies/a/b/title' },
  ]);
});
