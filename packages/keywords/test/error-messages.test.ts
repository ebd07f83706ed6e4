// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of `errorMessage`.
import { errorMessages } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { using } from './helpers';

const { compile, messages, refusal } = using(errorMessages);

test.each([
  [{ minLength: 2, pattern: '^a', errorMessage: 'bad' }, 'b', ['bad']],
  [{ minLength: 2, pattern: '^a', errorMessage: { _: 'bad', pattern: 'no a' } }, 'b', ['bad', 'no a']],
  [{ required: ['a', 'b'], errorMessage: { required: 'fill in' } }, {}, ['fill in']],
  [{ required: ['a', 'b'], errorMessage: { required: { b: 'no b' } } }, {}, ['must have the property "a"', 'no b']],
  [{ dependencies: { a: ['b', 'c'] }, errorMessage: { dependencies: { a: 'alone' } } }, { a: 1 }, ['alone']],
  [{ properties: { a: false }, errorMessage: { properties: { a: 'no a' } } }, { a: 1 }, ['/a no a']],
  [{ items: { type: 'null' }, errorMessage: { items: ['first'] } }, [1], ['/0 first']],
  [{ properties: { a: { const: 1, errorMessage: 'inner' } }, errorMessage: 'outer' }, { a: 2 }, ['/a inner']],
  [{ anyOf: [{ type: 'null' }, { minimum: 2 }], errorMessage: { anyOf: 'neither' } }, 1, ['neither']],
  [{ if: { minimum: 1 }, then: { multipleOf: 2 }, errorMessage: { if: 'even' } }, 1, ['even']],
  [{ allOf: [{ $ref: '#/definitions/a' }], definitions: { a: { const: 1 } }, errorMessage: 'one' }, 2, ['one']],
  [{ properties: { a: { const: 1, errorMessage: '${0}, ${1/b}, ${/b/0}' } } }, { a: 'x', b: [2] }, ['/a "x", [2], 2']],
  [{ items: { const: 1, errorMessage: 'item ${0#} ${0/a} ${5}' } }, [1, 2], ['/1 item 1 undefined undefined']],
  [{ items: { const: 1 }, errorMessage: 'only ones' }, [2, 3], ['/0 only ones']],
])('%j on %j says %j', (schema, data, expected) => expect(messages(schema, data)).toEqual(expected));

test('a placeholder does not show a write-only value', () => {
  const schema = {
    properties: { pin: { writeOnly: true }, a: { const: 1, errorMessage: '${1/pin} ${/pin/0} ${1}' } },
  };
  expect(messages(schema, { pin: ['1234'], a: 2 })).toEqual(['/a … … …']);
});

test('the error keeps its code', () => {
  const { errors } = compile({ minimum: 1, errorMessage: 'too low' }).validate(0);
  expect(errors).toMatchObject([{ code: 'too-small', keyword: 'minimum', message: 'too low' }]);
});

test.each([
  [1, 'a string as each message, not 1'],
  [{ minimum: { a: 'x' } }, 'a string as each message'],
  [{ properties: { a: null } }, 'not null'],
  ['${name}', 'not "name"'],
])('%j is refused', (errorMessage, reason) => expect(refusal({ errorMessage })).toContain(reason));

test.each([
  [{ required: ['a', 'b'], errorMessage: { required: 'Required' } }, {}],
  [
    { properties: { a: { minLength: 2, pattern: '^x' }, b: { type: 'string' } }, errorMessage: 'Required' },
    { a: 'a', b: 1 },
  ],
])('through Standard Schema, the one message of %j marks each field once', (schema, data) => {
  const validator = compile(schema, { vocabularies: [errorMessages] });
  expect(validator['~standard'].validate(data).issues).toEqual(
    ['a', 'b'].map((name) => ({ message: 'Required', path: [name] })),
  );
  expect(validator.validate(data).errors).toHaveLength(1);
});
