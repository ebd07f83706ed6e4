import { compile } from 'polyschema';
import { compile as compileLean } from 'polyschema/draft7/lean';
import { codegen, errors, fastErrors } from 'polyschema/features';
import { typeofKeyword } from 'polyschema/keywords';
import { afterEach, expect, test, vi } from 'vitest';
import { BACK_ENDS, inBoth, nest, range } from '../helpers';

const schema = {
  required: ['rows'],
  properties: {
    rows: { items: { properties: { n: { type: 'integer' }, short: { type: 'integer', maxLength: 2 } } } },
    few: { items: [{ type: 'string' }], additionalItems: false, maxItems: 2 },
    level: { type: 'string', enum: ['low', 'high'] },
    late: { enum: ['low', 'high'], type: 'string' },
    either: { anyOf: [{ type: 'string' }, { required: ['a'] }] },
    day: { format: 'date' },
    twice: { required: ['a', 'a'] },
    child: { $ref: '#' },
  },
  patternProperties: { '^x': { type: 'string' }, y$: { type: 'string', minimum: 5 } },
  additionalProperties: false,
};

const DOCUMENTS = [
  { rows: [{}, { n: 'b' }] },
  { rows: [{ n: 1.5 }, { n: new Date(0) }] },
  { rows: [{ short: 'abc' }] },
  { rows: [], few: [1] },
  { rows: [], few: [1, 'a', 'b'] },
  { rows: [], level: 1, late: 1 },
  { rows: [], level: 'hihg' },
  { rows: [], level: range(100, String) },
  { rows: [], day: '2024-13-01' },
  { rows: [], twice: {} },
  { rwos: [], level: 1 },
  { level: 1, few: [1], day: '', rows: [], unknown: 1 },
  { rows: [], 'x/': 1, xy: 1 },
  { either: {}, level: 1 },
  { rows: range(49, () => ({ n: '' })) },
  { rows: range(1500, () => ({ n: '' })) },
  Object.fromEntries(range(60, (index) => [`level${index}`, 1])),
  nest(50, (child) => ({ rows: [], child }), {}),
];

afterEach(() => vi.unstubAllGlobals());

test.each([{}, { limits: { maxErrors: 2 } }])(
  'the generated pass gives the errors of the general one, with %j',
  (given) => {
    const [general, generated] = inBoth(schema, given);
    for (const options of [{}, { firstError: true }, { messages: { 'wrong-type': 'no' } }, {}])
      for (const data of DOCUMENTS)
        expect(generated.validate(data, options)).toStrictEqual(general.validate(data, options));
  },
);

test('the pass is generated only with its feature, and only where values often fail', () => {
  function piecesOfCode(use, calls) {
    const { validate } = compileLean({ properties: { a: { maximum: 1 }, b: { maximum: 1 } } }, { use });
    for (let call = 0; call < 200; call++) validate({ a: 1 });
    let pieces = 0;
    vi.stubGlobal('Function', new Proxy(Function, { construct: (target, args) => ++pieces && new target(...args) }));
    for (let call = 0; call < calls; call++)
      expect(validate({ a: 2 }).errors[0].message).toBe('must be at most 1, but is 2');
    vi.unstubAllGlobals();
    return pieces;
  }
  expect(piecesOfCode([errors, codegen], 200)).toBe(0);
  expect(piecesOfCode([errors, fastErrors], 200)).toBe(0);
  expect(piecesOfCode([errors, codegen, fastErrors], 5)).toBe(0);
  expect(piecesOfCode([errors, codegen, fastErrors], 200)).toBe(2);
});

test('a hot validator still tells onError, and hides secrets', () => {
  const onError = vi.fn();
  const { errors } = compile({ maximum: 1 }, { codegen: 'always', onError }).validate(2);
  expect(onError.mock.calls).toEqual([errors]);
  const secret = compile({ properties: { pin: { writeOnly: true, enum: ['1234'] } } }, { codegen: 'always' });
  expect(JSON.stringify(secret.validate({ pin: '1235' }))).not.toContain('1235');
});

test('a keyword that reports a wrong type may be about a secret', () => {
  const { validate } = compile({ writeOnly: true, typeof: 'number' }, { vocabularies: [typeofKeyword] });
  expect(validate('string').errors).toMatchObject([{ message: 'must be a number', actual: undefined }]);
});

function spoil(value) {
  if (typeof value !== 'object' || value === null) return;
  for (const key of Object.keys(value)) {
    spoil(value[key]);
    value[key] = 'spoilt';
  }
}

const listed = { name: 'listed', validate: (list, data) => list.includes(data) };

test.each(
  [
    { enum: ['b', 'a'] },
    { enum: range(2000, String) },
    { type: ['string', 'null'] },
    { const: { a: [{ b: 1 }] } },
    { anyOf: [{ enum: [[1], 'a'] }, { type: 'string' }] },
    { anyOf: [{ enum: ['b', 'a'] }, { type: ['string', 'null'] }] },
    { listed: ['b', { a: 1 }] },
  ].flatMap((each, index) => BACK_ENDS.map((backEnd) => [index, backEnd, each])),
)('changing an error changes neither schema %i nor later errors (codegen: %s)', (_, backEnd, given) => {
  const own = structuredClone(given);
  const { validate } = compile(own, { codegen: backEnd, keywords: [listed] });
  const first = structuredClone(validate(5));
  for (let call = 0; call < 3; call++) {
    const result = validate(5);
    expect(result).toEqual(first);
    spoil(result.errors);
  }
  expect(own).toEqual(given);
});

test('a fraction is called one, whichever number was wrong before it', () => {
  const { errors } = compile({ items: { type: 'integer' } }, { values: 'javascript' }).validate([Infinity, 0.5]);
  expect(errors.map(({ message }) => message.split(' ').at(-1))).toEqual(['number', 'fraction']);
});

test.each(BACK_ENDS)('the errors of one call share the copy of a large constant (codegen: %s)', (backEnd) => {
  const constant = Object.assign(Object.create(null), { list: [{}] });
  const { validate } = compile({ items: { const: constant } }, { codegen: backEnd });
  const [first, second] = validate([1, 2]).errors.map(({ expected }) => expected[0]);
  expect(first).toStrictEqual(constant);
  expect([first === second, first === constant, first.list[0] === constant.list[0]]).toEqual([true, false, false]);
});

test('a hole in an array may be the item that comes nearest', () => {
  const items = Object.assign([], { 1: 2 });
  expect(compile({ contains: { const: 1 } }).validate(items).errors).toMatchObject([{ code: 'too-few-matches' }]);
});
