import { createRegexpKeyword, regexpKeyword } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { using } from './helpers';

const { messages, refusal } = using(regexpKeyword);

test.each(['/^a/gi', { pattern: '^a', flags: 'gi' }])('%j keeps no position between values', (regexp) => {
  expect(messages({ items: { regexp } }, ['A', 'a', 1, 'b'])).toEqual([
    '/3 must match the pattern "/^a/gi", but is "b"',
  ]);
});

test.each(['^a', '/(/', '/a/q', { flags: 'i' }, { pattern: 'a', flag: 'i' }, 1])('%j is refused', (regexp) => {
  expect(refusal({ regexp })).toContain('"regexp" must be');
});

test('an engine that has replaced RegExp is not passed over', () => {
  const regex = (source) => ({ test: (text) => text === source });
  expect(refusal({ regexp: '/./' }, { regex })).toContain('createRegexpKeyword');
  const own = using(createRegexpKeyword(regex));
  expect(['.', 'a'].map((text) => own.messages({ regexp: '/./' }, text, { regex }).length)).toEqual([0, 1]);
});
