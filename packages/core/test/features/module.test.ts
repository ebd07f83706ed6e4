import * as polyschema from 'polyschema';
import { compile, defineDialect, defineKeyword, draft7 } from 'polyschema';
import { expect, test } from 'vitest';
import { emitted, thrownBy } from '../helpers';

const range = defineKeyword({ name: 'range', expand: ([minimum, maximum]) => ({ minimum, maximum }) });
const mine = defineDialect({ uri: 'https://example.com/mine', extends: draft7, keywords: [range], without: ['type'] });
const withErrors = (validator) => emitted(validator, { errors: true }, { polyschema });

test.each([
  ['a format that is a regular expression', { format: 'sku' }, { formats: { sku: /^A/ } }, 'b'],
  ['a keyword that expands', { range: [1, 2] }, { keywords: [range] }, 3],
  ['a dialect of its own', { $schema: mine.uri, type: 'null', range: [1, 2] }, { dialects: [mine] }, 3],
  ['messages', { type: 'null' }, { messages: { 'wrong-type': 'falsch' } }, 1],
  ['advice on a format', { format: 'date' }, {}, '2023-02-29'],
  ['a secret', { writeOnly: true, minLength: 9 }, {}, 'short'],
])('validate needs nothing handed in for %s, and equals the live one', (_, schema, options, data) => {
  const validator = compile(schema, options);
  expect(validator.is(data)).toBe(false);
  expect(withErrors(validator).validate(data)).toEqual(validator.validate(data));
});

test('a message that is a function has to be handed in', () => {
  const options = { messages: { 'wrong-type': ({ expected }) => `kein ${expected}` } };
  const module = withErrors(compile({ type: 'null' }, options));
  expect(Object.keys(module)).toEqual(['create', 'is']);
  expect(module.create(options).validate(1).errors[0].message).toBe('kein null');
  expect(thrownBy(() => module.create().validate(1)).message).toContain('needs "wrong-type" of the option "messages"');
});
