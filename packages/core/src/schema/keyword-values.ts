import { isObject } from '../base/json';
import { preview } from '../base/preview';
import type { DialectContext, Keyword, Subschemas, ValueType } from './keyword';

function expectation(type: ValueType, value: unknown): string | undefined {
  switch (type) {
    case 'number':
      return Number.isFinite(value) ? undefined : 'a number';
    case 'count':
      return Number.isInteger(value) && (value as number) >= 0 ? undefined : 'an integer of zero or more';
    case 'strings':
      return Array.isArray(value) && Array.from(value).every((item) => typeof item === 'string')
        ? undefined
        : 'an array of strings';
    case 'array':
      return Array.isArray(value) ? undefined : 'an array';
    case 'object':
      return isObject(value) ? undefined : 'an object';
    default:
      return typeof value === type ? undefined : `a ${type}`;
  }
}

function containerOf(subschemas: Subschemas | undefined): ValueType | undefined {
  return subschemas?.layout === 'list' ? 'array' : subschemas?.layout === 'map' ? 'object' : undefined;
}

/** What is wrong with a keyword's value, short of its `valueSchema`. */
export function malformation(keyword: Keyword, value: unknown, context: DialectContext): string | undefined {
  const type = keyword.valueType ?? containerOf(keyword.subschemas);
  const expected = type && expectation(type, value);
  return expected ? `must be ${expected}, not ${preview(value)}` : keyword.checkValue?.(value, context);
}

export function notASchema(value: unknown): string {
  return `A schema must be an object or a boolean, not ${preview(value)}`;
}
