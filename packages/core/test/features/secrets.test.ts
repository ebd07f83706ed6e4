import { compile, defineKeyword } from 'polyschema';
import { expect, test } from 'vitest';

const PASSWORD = 'correct horse battery staple, and then more words than any message shows';
const marked = { properties: { pw: { writeOnly: true } } };
const strict = { properties: { pw: { pattern: '^x' } } };

const returning = (issue) => [defineKeyword({ name: 'own', validate: (_, data) => issue(data.pw) })];

test.each([
  ['under a condition', { if: marked, then: strict }],
  ['under a negation', { not: { not: marked }, ...strict }],
  ['under a then without if', { then: marked, ...strict }],
  ['beside a reference', { $ref: '#/definitions/strict', ...marked, definitions: { strict } }],
  ['by what it must not be', { ...marked, not: { properties: { pw: { const: PASSWORD } } } }],
  ['by a condition that it meets', { ...marked, if: { properties: { pw: { const: PASSWORD } } }, then: false }],
  ['by the branches that it matches', { ...marked, oneOf: [{ properties: { pw: { const: PASSWORD } } }, {}] }],
  ['as expected', { ...marked, own: true }, returning((pw) => ({ expected: pw, message: 'no' }))],
  ['deep in expected', { ...marked, own: true }, returning((pw) => ({ expected: { all: [pw.toUpperCase()] } }))],
  ['as the actual of another place', { ...marked, own: true }, returning((pw) => ({ actual: pw, path: ['user'] }))],
  ['as a path', { ...marked, own: true }, returning((pw) => ({ path: [pw] }))],
  ['cut short', { ...marked, own: true }, returning((pw) => `not ${pw.slice(0, 20)}`)],
])('a write-only value does not get out %s', (_, schema, keywords) => {
  const validator = compile(schema, { keywords });
  const data = { user: 'ann', pw: PASSWORD };
  expect(validator.is(data)).toBe(false);
  expect(JSON.stringify([validator.validate(data), validator.output(data, 'verbose')])).not.toMatch(/correct horse/i);
});
