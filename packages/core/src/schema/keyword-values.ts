import { isExact } from '../base/exact-number';
import { isObject, type JsonObject, kindNameOf } from '../base/json';
import { preview, withArticle } from '../base/preview';
import type { DialectContext, Keyword, Subschemas, ValueType } from './keyword';

function expectation(type: ValueType, given: unknown, { options }: DialectContext): string | undefined {
  // What is beyond the doubles is a number all the same.
  const isExactNumber = typeof given !== 'string' && options.exactNumbers && isExact(given);
  const value = isExactNumber ? Math.max(-Number.MAX_VALUE, Math.min(Number(given), Number.MAX_VALUE)) : given;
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
export function malformation(
  keyword: Keyword,
  value: unknown,
  context: DialectContext,
  schema: JsonObject,
): string | undefined {
  const type = keyword.valueType ?? containerOf(keyword.subschemas);
  const expected = type && expectation(type, value, context);
  return expected ? `must be ${expected}, not ${preview(value)}` : keyword.checkValue?.(value, context, schema);
}

/** What the validators of other libraries, and ours, have and no schema does. */
export const VALIDATOR_METHODS = ['validate', 'validateSync', 'parse', 'safeParse', 'Check', 'is', '~run'];

export const IS_A_VALIDATOR =
  'This is a validator, not a JSON Schema; give the JSON Schema that it can be converted into';

/** Why an object that is no plain one is no schema. It would have no keywords, and so pass everything. */
export function problemOfInstance(object: JsonObject): string | undefined {
  const kind = kindNameOf(object);
  if (kind === 'Promise') return 'This is a promise, not a schema; await it first';
  if (kind !== 'object' && kind !== 'Module')
    return `A schema must be a plain object or a boolean, not ${withArticle(kind)}`;
  const isInherited = (name: string) => !Object.hasOwn(object, name) && typeof object[name] === 'function';
  return VALIDATOR_METHODS.some(isInherited) ? IS_A_VALIDATOR : undefined;
}

export function notASchema(value: unknown): string {
  return `A schema must be an object or a boolean, not ${preview(value)}`;
}
