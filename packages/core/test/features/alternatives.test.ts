import * as polyschema from 'polyschema';
import { compile } from 'polyschema';
import { messages as german } from 'polyschema/de';
import { expect, test } from 'vitest';
import { DRAFT2020, emitted, messagesOf, range } from '../helpers';

const SEVERAL = 'must match exactly one alternative, but matches several:';
const NONE = 'matches none of the alternatives:';
const to = (name) => ({ $ref: `#/definitions/${name}` });
const needs = (...required) => ({ required });
const closed = (properties, more?) => ({ properties, additionalProperties: false, ...more });

const payment = { oneOf: [{ title: 'Card', ...needs('number') }, to('Cash')], definitions: { Cash: {} } };

test.each([
  [{ oneOf: [{ title: 'Card' }, { title: 'Cash' }] }, 1, '0 ("Card") and 1 ("Cash")'],
  [{ $schema: DRAFT2020, oneOf: [{ title: 'Card' }, true] }, 1, '0 ("Card") and 1'],
  [payment, { number: 1 }, '0 ("Card": "number" is present) and 1 ("Cash")'],
  [{ oneOf: [to('a'), { ...to('a'), title: 'Own' }], definitions: { a: { title: 'A' } } }, 1, '0 ("A") and 1 ("Own")'],
  [{ oneOf: [{ title: 5 }, { title: '' }] }, 1, '0 and 1'],
  [{ oneOf: [{ title: 'a\n"b"' }, {}] }, 1, '0 ("a\\n\\"b\\"") and 1'],
])('names the branches of %j', (schema, data, names) => {
  expect(messagesOf(schema, data)).toEqual([`${SEVERAL} ${names}`]);
  const module = emitted(compile(schema), { errors: true }, { polyschema });
  expect(module.validate(data).errors).toEqual(compile(schema).validate(data).errors);
});

test('names no title that could tell of a secret', () => {
  const labelled = { const: 's3cret', title: 's3cret' };
  expect(messagesOf({ writeOnly: true, oneOf: [labelled, {}] }, 's3cret')).toEqual([`${SEVERAL} 0 and 1`]);
  expect(messagesOf({ writeOnly: true, not: labelled }, 's3cret')).toEqual(['matches a schema that it must not match']);
});

test('names branches in German, and for a phrase that takes no name', () => {
  expect(messagesOf(payment, { number: 1 }, { messages: german })[0]).toMatch(
    /0 \("Card", weil "number" vorhanden ist\) und 1 \("Cash"\)$/,
  );
  const phrases = { alternative: (_, description) => description };
  expect(messagesOf(payment, { number: 1 }, { messages: { phrases } })).toEqual([
    `${SEVERAL} "number" is present and "Cash"`,
  ]);
});

const source = { oneOf: [closed({ git: {}, depth: {} }), closed({ folder: {} })] };
const shape = (kind, size, more?) => closed({ kind: { const: kind, ...more }, [size]: {} }, needs('kind'));
const both = { git: 1, depth: 1, folder: 1 };
const EXCLUDED = 'is not an allowed property';

test.each([
  [source, both, `/folder ${EXCLUDED} (when "git" is present)`],
  [source, { git: 1, other: 1 }, `/other ${EXCLUDED}`],
  [{ anyOf: [shape('a', 'x'), shape('b', 'y')] }, { kind: 'a', y: 1 }, `/y ${EXCLUDED} (when "kind" is "a")`],
  [{ anyOf: [shape('a', 'x', { writeOnly: true }), shape('b', 'y')] }, { kind: 'a', y: 1 }, `/y ${EXCLUDED}`],
  [{ oneOf: [closed({ a: {} }), { properties: { b: {} }, ...needs('c', 'd') }] }, { a: 1, b: 1 }, `/b ${EXCLUDED}`],
  [{ anyOf: [{ type: 'string' }, source] }, both, `/folder ${EXCLUDED} (when "git" is present)`],
  [{ if: needs('depth'), then: source }, both, `/folder ${EXCLUDED} (when "depth" is present and "git" is present)`],
  [{ if: needs('legacy'), else: source }, both, `/folder ${EXCLUDED} (when "legacy" is absent and "git" is present)`],
  [
    { dependencies: { a: { not: needs('b', 'c') } } },
    { a: 1, b: 1, c: 1 },
    'is not allowed (when "a" is present, "b" is present and "c" is present)',
  ],
  [{ if: needs('git'), then: source }, both, `/folder ${EXCLUDED} (when "git" is present)`],
  [
    { if: needs('git', 'x'), else: source },
    both,
    `/folder ${EXCLUDED} (when "git" is present) (unless "git" is present and "x" is present)`,
  ],
  [
    {
      if: { properties: { kind: { const: 'p' } } },
      then: { properties: { s: { anyOf: [shape('a', 'x'), shape('b', 'y')] } } },
    },
    { kind: 'p', s: { kind: 'a', y: 1 } },
    `/s/y ${EXCLUDED} (when "kind" is "p" and "s/kind" is "a")`,
  ],
  [{ not: { type: 'string', pattern: '^_' } }, '_a', 'must not match the pattern "^_"'],
  [{ not: { type: 'integer', minimum: 1 } }, 2, 'is not allowed (when it is an integer and it is at least 1)'],
])('says under %j when %j is wrong', (schema, data, message) => {
  expect(messagesOf(schema, data)).toEqual([message]);
});

const colours = range(12, (index) => `a colour with a long name ${index}`);

test.each([
  [
    { anyOf: ['a', 'b'].map((name) => ({ ...needs(name), ...closed({ [name]: {} }) })) },
    { other: 1 },
    `${NONE} must have the property "a" or "b" and /other ${EXCLUDED}`,
  ],
  [
    { anyOf: [needs('url'), { anyOf: [needs('host'), needs('port')] }, { type: 'string' }] },
    {},
    `${NONE} must have the property "url", "host" or "port"; or must be a string, but is an object`,
  ],
  [
    { anyOf: ['^a', '^b', '^c'].map((pattern) => ({ pattern })) },
    'z',
    'must match the pattern "^a", "^b" or "^c", but is "z"',
  ],
  [
    { writeOnly: true, anyOf: ['^a', '^b', '^c'].map((pattern) => ({ pattern })) },
    'z',
    'must match the pattern "^a", "^b" or "^c"',
  ],
  [{ anyOf: range(5, (index) => ({ minimum: index + 1 })) }, 0, /but is 0; or one more$/],
  [
    { anyOf: [{ pattern: '^#' }, { enum: colours }] },
    'a colour with a long nmae 3',
    /\(did you mean "a colour with a long name 3"\?\)$/,
  ],
])('lists the ways out of %j', (schema, data, message) => {
  expect(messagesOf(schema, data)).toEqual([typeof message === 'string' ? message : expect.stringMatching(message)]);
});

test.each([
  ['OBJECT', 'object'],
  [['null', 'strng'], 'string'],
  ['int', 'integer'],
  ['Bool', 'boolean'],
  ['array ', 'array'],
])('suggests a type for %j', (type, meant) => {
  expect(() => compile({ type })).toThrow(`(did you mean "${meant}"?)`);
});

test('suggests no type where none is near', () => {
  expect(() => compile({ type: 'customer' })).toThrow('or an array of these (at #/type)');
  expect(() => compile({ type: ['string', null] })).toThrow('(did you mean "null", in quotes?)');
});

test('output takes the messages and the context of one call', () => {
  const keywords = [{ name: 'own', validate: (_value, data, { context }) => data.owner === context }];
  const { output } = compile({ own: true, required: ['a'] }, { keywords, messages: { custom: 'not yours' } });
  const said = (options?) => output({ owner: 'me' }, 'basic', options).errors.map(({ error }) => error);
  expect(said({ messages: { 'missing-property': 'fill it in' } })).toEqual(['not yours', 'fill it in']);
  expect(said({ messages: german, context: 'me' })).toEqual(['muss die Eigenschaft "a" haben']);
  expect(said()).toEqual(['not yours', 'must have the property "a"']);
});

test('ways out are not dropped because many of them share a reason', () => {
  const names = Array.from({ length: 8 }, (_, index) => `a-rather-long-name-of-a-kind-${index}`);
  const [message] = messagesOf(
    { oneOf: names.map((name) => ({ required: [name] })).concat({ required: ['x', 'y'], minProperties: 0 }) },
    {},
  );
  expect(message).toContain(`or "${names[7]}"`);
});
