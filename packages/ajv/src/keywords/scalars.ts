// Keywords that need no subschema and give at most one error.
import { toRegExp } from '../compile/patterns';
import { LISTS_MEMBERS, passes } from '../compile/verdicts';
import type { JSONType, Loose } from '../types';
import { areEqual, ucs2length } from '../walk/values';
import { type Assertion, defineAssertion } from './assertion';

export const COMPARISONS = {
  '<=': (a: number, b: number) => a <= b,
  '>=': (a: number, b: number) => a >= b,
  '<': (a: number, b: number) => a < b,
  '>': (a: number, b: number) => a > b,
};

function bound(keyword: string, comparison: keyof typeof COMPARISONS) {
  const holds = COMPARISONS[comparison];
  return defineAssertion({
    keyword,
    type: 'number',
    schemaType: 'number',
    test: (limit) => (data) => holds(data, limit),
    word: (limit) => [{ comparison, limit }, `must be ${comparison} ${limit}`],
  });
}

export const numberBounds = [
  bound('maximum', '<='),
  bound('minimum', '>='),
  bound('exclusiveMaximum', '<'),
  bound('exclusiveMinimum', '>'),
];

/** Ajv divides in floating point, where the engine would take 0.3 for a multiple of 0.1. */
export const multipleOf = defineAssertion({
  keyword: 'multipleOf',
  type: 'number',
  schemaType: 'number',
  test(divisor, { opts: { multipleOfPrecision: digits } }) {
    if (!digits) return (data) => Number.isInteger(data / divisor);
    const tolerance = Number(`1e-${digits}`);
    return (data) => divisor !== 0 && !(Math.abs(Math.round(data / divisor) - data / divisor) > tolerance);
  },
  word: (divisor) => [{ multipleOf: divisor }, `must be multiple of ${divisor}`],
  translate: (_divisor, _site, test) => passes('number', test),
});

export function sizeWording(relation: 'more' | 'fewer', things: string): Assertion['word'] {
  return (limit) => [{ limit }, `must NOT have ${relation} than ${limit} ${things}`];
}

function sizeBounds(
  suffix: string,
  type: JSONType,
  things: string,
  sizeOf: (data: Loose, countsCodePoints: boolean) => number,
  translate?: Assertion['translate'],
) {
  return (['max', 'min'] as const).map((side) =>
    defineAssertion({
      keyword: side + suffix,
      type,
      schemaType: 'number',
      test(limit, { opts }) {
        const countsCodePoints = opts.unicode !== false;
        if (side === 'max') return (data) => !(sizeOf(data, countsCodePoints) > limit);
        return (data) => !(sizeOf(data, countsCodePoints) < limit);
      },
      word: sizeWording(side === 'max' ? 'more' : 'fewer', things),
      translate,
    }),
  );
}

export const lengthBounds = sizeBounds(
  'Length',
  'string',
  'characters',
  (text, countsCodePoints) => (countsCodePoints ? ucs2length(text) : text.length),
  (limit, { keyword, opts }, test) => (opts.unicode === false ? passes('string', test) : { [keyword]: limit }),
);

export const itemBounds = sizeBounds('Items', 'array', 'items', (items) => items.length);

export const memberBounds = sizeBounds(
  'Properties',
  'object',
  'properties',
  (object) => Object.keys(object).length,
  (limit, { keyword }) => ({ [keyword]: limit, ...LISTS_MEMBERS }),
);

export const pattern = defineAssertion({
  keyword: 'pattern',
  type: 'string',
  schemaType: 'string',
  test(source, { opts, read }) {
    try {
      const matcher = toRegExp(source, opts);
      return (text) => matcher.test(text);
    } catch (error) {
      // A bad pattern in the data is a fault of the data.
      if (read) return () => false;
      throw error;
    }
  },
  word: (source) => [{ pattern: source }, `must match pattern "${source}"`],
});

export const constKeyword = defineAssertion({
  keyword: 'const',
  test: (allowed) => (data) => areEqual(data, allowed),
  word: (allowedValue) => [{ allowedValue }, 'must be equal to constant'],
});

export const enumKeyword = defineAssertion({
  keyword: 'enum',
  schemaType: 'array',
  test(allowed: unknown[], { read }) {
    if (!read && allowed.length === 0) throw new Error('enum must have non-empty array');
    return (data) => allowed.some((value) => areEqual(data, value));
  },
  word: (allowedValues) => [{ allowedValues }, 'must be equal to one of the allowed values'],
});
