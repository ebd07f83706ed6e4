// What each standard assertion means when its value is only known once the data is.
import type { JsonObject, Keyword, KeywordIssue, TypeName, ValidateContext } from '@polyschema/core';
import { findDuplicate, isEqual, isMultiple, isNumeric, isWithin, type Numeric } from '../exact-checks';

/** What a keyword's value must be. */
export interface Demand {
  readonly wanted: string;
  accepts(value: unknown): boolean;
  /** Such a value, for a meta-schema to see in the place of a reference. */
  readonly sample: unknown;
}

export interface Assertion extends Demand {
  readonly name: string;
  readonly appliesTo?: TypeName;
  /** In the place of `appliesTo`, for a keyword that must go on annotating every type. */
  isFor?(data: unknown): boolean;
  /** Undefined if the value turns out to be of no use. */
  check(value: never, data: never, context: ValidateContext): true | KeywordIssue | KeywordIssue[] | undefined;
  /** Further fields, which depend on the dialect's own keyword. */
  amends?(inherited: Keyword): Partial<Keyword>;
}

export const DEMANDS = {
  boolean: { wanted: 'a boolean', accepts: (value) => typeof value === 'boolean', sample: true },
  number: { wanted: 'a number', accepts: isNumeric, sample: 1 },
  count: {
    wanted: 'an integer of zero or more',
    accepts: (value) => isNumeric(value) && Number(value) >= 0 && Math.floor(Number(value)) === Number(value),
    sample: 1,
  },
  string: { wanted: 'a string', accepts: (value) => typeof value === 'string', sample: '' },
  strings: {
    wanted: 'an array of strings',
    accepts: (value) => Array.isArray(value) && Array.from(value).every((item) => typeof item === 'string'),
    sample: ['name'],
  },
  array: { wanted: 'an array', accepts: Array.isArray, sample: [null] },
} satisfies Record<string, Demand>;

/** In drafts 3 and 4, `flag` is a boolean that makes the bound exclusive. */
function numberBound(name: string, side: 'min' | 'max', flag?: string): Assertion {
  const code = side === 'min' ? 'too-small' : 'too-large';
  function check(limit: Numeric, data: Numeric, { schema }: ValidateContext) {
    const exclusive = flag === undefined || schema[flag] === true;
    return isWithin(data, side, limit, exclusive) || { code, expected: limit, exclusive };
  }
  return { name, appliesTo: 'number', ...DEMANDS.number, check };
}

function sizeBounds<Data>(unit: string, appliesTo: TypeName, codes: string[], sizeOf: (data: Data) => number) {
  return ['min', 'max'].map((side, index): Assertion => {
    function check(limit: Numeric, data: Data) {
      const [actual, expected] = [sizeOf(data), Number(limit)];
      return (side === 'min' ? actual >= expected : actual <= expected) || { code: codes[index], expected, actual };
    }
    return { name: side + unit, appliesTo, ...DEMANDS.count, check };
  });
}

function multiple(name: string): Assertion {
  return {
    name,
    appliesTo: 'number',
    wanted: 'a number greater than 0',
    accepts: (value) => isNumeric(value) && isWithin(value, 'min', 0, true),
    sample: 1,
    check: (divisor: Numeric, data: Numeric) =>
      isMultiple(data, divisor) || { code: 'not-multiple', expected: divisor },
  };
}

function isListed(values: readonly unknown[], data: unknown) {
  return values.some((value) => isEqual(value, data)) || { code: 'wrong-value', expected: values };
}

function countCodePoints(text: string): number {
  let count = 0;
  for (const _ of text) count++;
  return count;
}

function countMembers(object: JsonObject): number {
  return Object.values(object).filter((member) => member !== undefined).length;
}

function matchesPattern(source: string, data: string, { regex }: ValidateContext) {
  let pattern: { test(text: string): boolean };
  try {
    pattern = regex ? regex(source) : new RegExp(source, 'u');
  } catch {
    return undefined;
  }
  return pattern.test(data) || { code: 'pattern-mismatch', expected: source };
}

export const assertions = (): Assertion[] => [
  numberBound('minimum', 'min', 'exclusiveMinimum'),
  numberBound('maximum', 'max', 'exclusiveMaximum'),
  numberBound('exclusiveMinimum', 'min'),
  numberBound('exclusiveMaximum', 'max'),
  multiple('multipleOf'),
  multiple('divisibleBy'),
  ...sizeBounds('Length', 'string', ['too-short', 'too-long'], countCodePoints),
  ...sizeBounds('Items', 'array', ['too-few-items', 'too-many-items'], (items: unknown[]) => items.length),
  ...sizeBounds('Properties', 'object', ['too-few-properties', 'too-many-properties'], countMembers),
  {
    name: 'const',
    wanted: 'a value',
    accepts: () => true,
    sample: null,
    check: (value, data) => isListed([value], data),
  },
  { name: 'enum', ...DEMANDS.array, check: isListed },
  { name: 'pattern', appliesTo: 'string', ...DEMANDS.string, wanted: 'a regular expression', check: matchesPattern },
  {
    name: 'required',
    appliesTo: 'object',
    ...DEMANDS.strings,
    check: (names: string[], data: JsonObject) =>
      [...new Set(names)]
        .filter((name) => !Object.hasOwn(data, name) || data[name] === undefined)
        .map((name) => ({ code: 'missing-property', expected: name })),
  },
  {
    name: 'uniqueItems',
    appliesTo: 'array',
    ...DEMANDS.boolean,
    check(isWanted: boolean, items: unknown[]) {
      const actual = isWanted ? findDuplicate(items) : undefined;
      return !actual || { code: 'duplicate-items', expected: 'unique items', actual };
    },
  },
];
