import { createTransforms, transforms } from 'polyschema/keywords';
import { expect, test } from 'vitest';
import { BACK_ENDS } from '../../core/test/helpers';
import { using } from './helpers';

const { compile, emit, refusal } = using(transforms);
const schema = { items: { transform: ['trim', 'toEnumCase'], enum: ['pH', 1] } };

test('only normalize transforms, and before the checks', () => {
  const validators = [...BACK_ENDS.map((codegen) => compile(schema, { codegen })), emit(schema, { normalize: true })];
  for (const { normalize, is } of validators) {
    expect(normalize([' PH ', 1])).toMatchObject({ valid: true, value: ['pH', 1] });
    expect([normalize(['p']).valid, is([' PH '])]).toEqual([false, false]);
  }
});

test.each([
  [{ transform: ['constructor'] }, 'not "constructor"'],
  [{ transform: 'trim' }, 'an array of strings'],
  [{ transform: ['toEnumCase'] }, 'needs an "enum" beside it'],
  [{ transform: ['toEnumCase'], enum: ['a', 'A'] }, 'differ in more than case'],
])('%j is refused', (schema, reason) => expect(refusal(schema)).toContain(reason));

test('a function of your own runs in its turn', () => {
  const own = using(createTransforms({ dashes: (text) => text.replaceAll(' ', '-') }));
  expect(own.compile({ transform: ['trim', 'dashes'] }).normalize(' a b ').value).toBe('a-b');
});
