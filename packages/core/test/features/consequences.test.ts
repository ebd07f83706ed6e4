import { compile } from 'polyschema';
import { expect, test } from 'vitest';
import { messagesOf } from '../helpers';

const closed = (name) => ({ properties: { [name]: {} }, required: [name], additionalProperties: false });
const tagged = (tag, more = {}) => ({ properties: { kind: { const: tag } }, ...more });

test.each([
  [
    'a condition that holds because its member is missing',
    { required: ['kind'], if: tagged('a'), then: { required: ['url'] } },
    {},
    ['must have the property "kind"'],
  ],
  [
    'a condition that fails because its member is misspelt',
    { properties: { kind: { enum: ['test', 'mock'] } }, if: tagged('test'), else: { properties: { url: false } } },
    { kind: 'tset', url: 1 },
    ['/kind must be "test" or "mock", but is "tset" (did you mean "test"?)'],
  ],
  [
    'a condition about another member, which stands',
    { required: ['name'], if: tagged('a'), then: { required: ['url'] } },
    { kind: 'a' },
    ['must have the property "name"', 'must have the property "url" (when "kind" is "a")'],
  ],
  [
    'branches that all match because their tag is missing',
    { required: ['kind'], oneOf: [tagged(1), tagged(2)] },
    {},
    ['must have the property "kind"'],
  ],
  [
    'a choice that the missing member would satisfy',
    { required: ['a'], anyOf: [{ required: ['a'] }, { required: ['b'] }] },
    {},
    ['must have the property "a"'],
  ],
  [
    'a wider list for the same value',
    { allOf: [{ enum: ['patch', 'major'] }, { enum: ['major'] }] },
    'zzz',
    ['must be "major", but is "zzz"'],
  ],
  [
    'the other members of branches whose tag is unknown',
    { anyOf: [tagged('run', { required: ['command'] }), tagged('ask', { required: ['prompt'] })] },
    { kind: 'script', command: 'x' },
    ['/kind must be "run" or "ask", but is "script"'],
  ],
  [
    'the branches that a misspelt name does not point to',
    { oneOf: [closed('file'), closed('text')] },
    { txet: 1 },
    ['must have the property "text"', '/txet is not an allowed property (did you mean "text"?)'],
  ],
])('only the mistake is reported, beside %s', (_, schema, data, messages) => {
  expect(messagesOf(schema, data).sort()).toEqual(messages.sort());
});

test('a loop that only the search for errors would meet does not hide them', () => {
  const loop = { $ref: '#/definitions/loop' };
  const schema = { properties: { a: { type: 'string' }, b: { if: { const: 1 }, then: loop } }, definitions: { loop } };
  expect(compile(schema).validate({ a: 1, b: 1 }).errors).toMatchObject([{ instanceLocation: '/a' }]);
});
