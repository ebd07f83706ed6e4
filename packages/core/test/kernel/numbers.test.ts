import fc from 'fast-check';
import { compile, createEngine, ExactNumber, readNumber } from 'polyschema';
import { expect, test } from 'vitest';
import { DRAFT4, DRAFT2020, errorsOf, range, verdictEverywhere } from '../helpers';

const EXACT = { exactNumbers: true };
const exact = (numeral) => new ExactNumber(numeral);
const MAX = 2n ** 63n - 1n;

test.each([
  [{ type: 'integer' }, 1n, true],
  [{ type: 'string' }, 1n, false],
  [{ type: 'integer' }, exact('9007199254740993.5'), false],
  [{ type: 'integer' }, exact('1.0'), true],
  [{ $schema: DRAFT4, type: 'integer' }, exact('1.0'), false],
  [{ type: 'number' }, Number.NaN, false],
  [{ type: 'number' }, () => {}, false],
  [{ maximum: MAX }, MAX, true],
  [{ maximum: MAX }, exact('9223372036854775808'), false],
  [{ maximum: MAX }, 2 ** 63, false],
  [{ exclusiveMaximum: 0.1 }, exact('0.09999999999999999999'), true],
  [{ minimum: exact('1e400') }, exact('9e399'), false],
  [{ multipleOf: 3 }, 10n ** 30n + 2n, true],
  [{ multipleOf: 0.01 }, exact('12345678901234567890.015'), false],
  [{ multipleOf: 2 }, exact('1e999999999'), true],
  [{ maxLength: 1n }, 'ab', false],
  [{ const: 1 }, 1n, true],
  [{ const: 1n }, 1, true],
  [{ enum: [MAX, 'a'] }, exact('9223372036854775807'), true],
  [{ enum: [MAX] }, MAX - 1n, false],
  [{ const: { a: [MAX] } }, { a: [exact('9223372036854775807.0')] }, true],
  [{ uniqueItems: true }, [MAX, MAX - 1n], true],
  [{ uniqueItems: true }, [...range(30, Number), 7n], false],
  [{ oneOf: [1, 2].map((tag) => ({ required: ['v'], properties: { v: { const: tag } } })) }, { v: 2n }, true],
  [{ anyOf: [{ const: 1 }, { const: 2 }] }, 2n, true],
  [{ $schema: 'https://spec.openapis.org/oas/3.0/dialect', format: 'int64' }, MAX, true],
  [{ $schema: 'https://spec.openapis.org/oas/3.0/dialect', format: 'int64' }, MAX + 1n, false],
  [{ $schema: DRAFT2020, properties: { a: false } }, MAX, true],
])('with exact numbers, case %# has its verdict', (schema, data, valid) => {
  expect(verdictEverywhere(schema, data, EXACT)).toBe(valid);
});

test('without the option, a big integer is no number', () => {
  expect(verdictEverywhere({ type: 'integer' }, 1n)).toBe(false);
  expect(() => compile({ maximum: MAX })).toThrow('"maximum" must be a number');
});

test('an error has the digits, and stays plain data', () => {
  const [error] = JSON.parse(JSON.stringify(errorsOf({ maximum: MAX }, MAX + 2n, EXACT)));
  expect(error).toMatchObject({
    message: `must be at most ${MAX}, but is ${MAX + 2n}`,
    expected: `${MAX}`,
    actual: `${MAX + 2n}`,
  });
});

test('bounds and multiples agree with the arithmetic of big integers', () => {
  const big = fc.bigInt(-(10n ** 25n), 10n ** 25n);
  const check = (limit, offset, factor) => {
    const divisor = (limit < 0n ? -limit : limit) + 1n;
    const [value, product] = [limit + BigInt(offset), divisor * factor + BigInt(offset)];
    expect(compile({ minimum: readNumber(`${limit}`) }, EXACT).is(readNumber(`${value}`))).toBe(value >= limit);
    expect(compile({ multipleOf: divisor }, EXACT).is(readNumber(`${product}`))).toBe(product % divisor === 0n);
  };
  fc.assert(fc.property(big, fc.integer({ min: -1, max: 1 }), big, check), { seed: 2026, numRuns: 300 });
});

test('a reader keeps only what a double would change', () => {
  const read = ['1.0', '0.1', '1e23', '9007199254740992', '9007199254740993', '0.10000000000000000001', '1e400'].map(
    readNumber,
  );
  expect(read.map((number) => typeof number === 'number')).toEqual([true, true, true, true, false, false, false]);
});

test('a schema with an exact number equals its copy', () => {
  const schema = () => ({ maximum: new ExactNumber('9007199254740993') });
  const engine = createEngine({ exactNumbers: true }).add(schema(), 'a').add(schema(), 'a');
  expect(engine.compile('a').is(9007199254740994n)).toBe(false);
});

test('normalize neither rounds nor wraps an exact number', () => {
  const normalize = (schema, data, options) => compile(schema, { exactNumbers: true }).normalize(data, options);
  expect(normalize({ type: 'array' }, '[9007199254740993]', { parseJson: true }).valid).toBe(false);
  expect(normalize({ type: 'array' }, '["9007199254740993",1.5]', { parseJson: true }).valid).toBe(true);
  expect(normalize({ type: ['integer', 'array'], maximum: 5 }, 10n, { coerce: 'array' }).valid).toBe(false);
});
