import { compile, defineKeyword, stepsOf } from 'polyschema';
import { expect, test } from 'vitest';
import { DRAFT4, DRAFT2020 } from '../helpers';

const kindsOf = ({ steps }) => steps.map(({ kind }) => kind);

test('two drafts that spell one demand differently give the same step', () => {
  const early = stepsOf(compile({ $schema: DRAFT4, minimum: 1, exclusiveMinimum: true })).steps;
  const late = stepsOf(compile({ $schema: DRAFT2020, exclusiveMinimum: 1 })).steps;
  const bound = { kind: 'bound', of: 'value', side: 'min', limit: 1, exclusive: true };
  expect(early).toEqual([{ ...bound, keyword: 'minimum' }]);
  expect(late).toEqual([{ ...bound, keyword: 'exclusiveMinimum' }]);
});

test('recursion leads back to the same object, which knows its source', () => {
  const root = stepsOf(compile({ title: 'Tree', items: { $ref: '#' } }));
  expect(root.steps[0].schema.steps[0].schema).toBe(root);
  expect(root.source.schema.title).toBe('Tree');
});

test('members that are not named have the kinds that keywords write', () => {
  const schema = { properties: { a: true }, patternProperties: { '^x': true }, additionalProperties: false };
  const { steps } = stepsOf(compile(schema));
  expect(kindsOf({ steps })).toEqual(['namedMembers', 'matchingMembers', 'otherMembers']);
  expect(steps[2]).toMatchObject({ names: new Set(['a']), patterns: [{ source: '^x' }] });
  expect(kindsOf(steps[2].schema)).toEqual(['never']);
});

test('a mode is applied', () => {
  const schema = { required: ['id', 'name'], properties: { id: { readOnly: true } } };
  const { steps } = stepsOf(compile(schema, { mode: 'write' }));
  expect(steps.find(({ kind }) => kind === 'required').names).toEqual(['name']);
  expect(kindsOf(steps.find(({ kind }) => kind === 'namedMembers').schemas.get('id'))).toEqual(['never']);
});

test('the function of a keyword is opaque', () => {
  const keywords = [defineKeyword({ name: 'even', validate: (_, number) => number % 2 === 0 })];
  expect(stepsOf(compile({ even: true }, { keywords })).steps).toEqual([{ kind: 'opaque', keyword: 'even' }]);
});

test('changing a step changes no verdict', () => {
  const validator = compile({ enum: [{ a: 1 }], required: ['a'] });
  const [values, required] = stepsOf(validator).steps;
  values.values[0].a = 2;
  required.names.push('b');
  expect(validator.is({ a: 1 })).toBe(true);
});

test('a reference gives a schema that the validator never applies, in its mode', () => {
  const definitions = { user: { properties: { id: { readOnly: true } } }, lost: { $ref: '#/nowhere' } };
  const validator = compile({ type: 'string', definitions }, { mode: 'write', exactNumbers: true });
  const user = stepsOf(validator, '#/definitions/user');
  expect([user.accepts({}), user.accepts({ id: 1 }), user.reading.exactNumbers]).toEqual([true, false, true]);
  expect(() => stepsOf(validator, '#/definitions/lost')).toThrow(/nowhere/);
  expect([validator.is(''), validator.is({})]).toEqual([true, false]);
});

test('a subschema gives no verdict where a function has a say', () => {
  const keywords = [defineKeyword({ name: 'odd', validate: () => false })];
  expect(stepsOf(compile({ items: { odd: true } }, { keywords })).accepts([1])).toBeUndefined();
});

test('a pattern that a mode has split matches only its own share of the names', () => {
  const marking = { patternProperties: { b$: { properties: { id: { readOnly: true } } } } };
  const schema = { patternProperties: { '^a': { required: ['id'] } }, allOf: [marking] };
  const steps = stepsOf(compile(schema, { mode: 'write' })).steps.filter(({ kind }) => kind === 'matchingMembers');
  const verdictsFor = (name) =>
    steps
      .filter(({ pattern }) => pattern.test(name) && new RegExp(pattern.source).test(name))
      .map((step) => step.schema.accepts({}));
  expect(['ab', 'ac', 'b'].map(verdictsFor)).toEqual([[true], [false], []]);
});
