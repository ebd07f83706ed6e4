import { compile } from 'polyschema';
import { afterEach, expect, test, vi } from 'vitest';
import { DRAFT2020, emitted, range } from '../helpers';

const schema = { properties: { a: { type: 'number', default: 1, readOnly: true } } };
const CALLS = {
  is: ({ is }) => is({ a: 1 }),
  validate: ({ validate }) => validate({ a: '' }).errors,
  annotate: ({ annotate }) => annotate({ a: 1 }).annotations.where('readOnly'),
  normalize: ({ normalize }) => normalize({}, { defaults: true }).value,
};

/** Makes each further attempt to generate code throw, and counts them. */
function failToGenerate(error) {
  const attempts = { count: 0 };
  vi.stubGlobal('Function', function refuse() {
    attempts.count++;
    throw error;
  });
  return attempts;
}

afterEach(() => vi.unstubAllGlobals());

test('where eval is refused, it is tried once for all validators and calls', () => {
  const expected = Object.values(CALLS).map((call) => call(compile(schema)));
  const attempts = failToGenerate(new EvalError('refused'));
  for (const validator of range(20, () => compile(schema))) {
    const results = Object.values(CALLS).map((call) => range(200, () => call(validator)).at(-1));
    expect([validator.backend, results]).toEqual(['evaluator', expected]);
  }
  expect(attempts.count).toBe(1);
});

test('codegen: "always" says that eval is refused', () => {
  failToGenerate(new EvalError('refused'));
  expect(() => compile(schema, { codegen: 'always' })).toThrow('needs to generate code, which is forbidden here');
});

test('codegen: "always" hides no fault in generating the verdict', () => {
  failToGenerate(new SyntaxError('a fault'));
  expect(() => compile(schema, { codegen: 'always' })).toThrow(SyntaxError);
});

test.each(['annotate', 'normalize'])('codegen: "always" hides no fault in generating %s', (name) => {
  const validator = compile(schema, { codegen: 'always' });
  failToGenerate(new SyntaxError('a fault'));
  expect(() => CALLS[name](validator)).toThrow(SyntaxError);
});

test.each(Object.keys(CALLS))('by default %s goes on in the evaluator if its code cannot be generated', (name) => {
  const [validator, expected] = [compile(schema), CALLS[name](compile(schema))];
  const attempts = failToGenerate(new RangeError('too large'));
  expect(range(200, () => CALLS[name](validator)).at(-1)).toEqual(expected);
  expect(attempts.count).toBeGreaterThan(0);
});

test.each(['never', 'always'])('a default that throws does so only where it is needed (codegen: %s)', (codegen) => {
  const keywords = [{ name: 'positive', validate: (_, number) => BigInt(number) > 0n }];
  const { normalize } = compile({ properties: { a: { positive: true, default: 0.5 } } }, { keywords, codegen });
  expect(normalize({ a: 1 })).toMatchObject({ valid: true, value: { a: 1 } });
  expect(() => normalize({})).toThrow('The keyword "positive" failed');
});

test.each([{}, { unevaluatedProperties: false }])('a choice of very many tags keeps its verdict beside %j', (more) => {
  const oneOf = range(250, (index) => ({ properties: { kind: { const: index }, [`p${index}`]: { type: 'string' } } }));
  const schema = {
    $schema: DRAFT2020,
    oneOf: [...oneOf.map((each) => ({ ...each, type: 'object' })), { minLength: 1, type: 'string' }],
    ...more,
  };
  const validator = compile(schema, { codegen: 'always' });
  const documents = [{ kind: 249, p249: 'a' }, { kind: 249, p249: 1 }, { kind: 3, p4: 'a' }, { kind: 250 }, 'a', ''];
  const expected = [true, false, !('unevaluatedProperties' in more), false, true, false];
  expect(documents.map((data) => validator.is(data))).toEqual(expected);
  expect(documents.map((data) => emitted(validator).is(data))).toEqual(expected);
});
