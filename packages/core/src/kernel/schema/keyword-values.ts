import { isExact, isObject, type JsonObject, kindNameOf } from '../values/json';
import { preview, withArticle } from '../values/preview';
import type { DialectContext, Keyword, Subschemas, ValueType } from './keyword';

function expectation(type: ValueType, given: unknown, { options }: DialectContext): string | undefined {
  // What is beyond the doubles is a number all the same.
  const isExactNumber = options.exactNumbers && isExact(given);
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
const VALIDATOR_METHODS = ['validate', 'validateSync', 'parse', 'safeParse', 'Check', 'is', '~run'];

export const IS_A_VALIDATOR =
  'This is a validator, not a JSON Schema; give the JSON Schema that it can be converted into';

export function isValidatorMethod(name: string, value: unknown): boolean {
  return typeof value === 'function' && VALIDATOR_METHODS.includes(name);
}

/** Why a value is no schema. An object of the wrong kind would have no keywords, and so pass everything. */
export function problemOfSchema(value: unknown): string | undefined {
  if (typeof value === 'boolean') return undefined;
  if (!isObject(value)) return `A schema must be an object or a boolean, not ${preview(value)}`;
  if (Object.getPrototypeOf(value) === Object.prototype) return undefined;
  const kind = kindNameOf(value);
  if (kind === 'Promise') return 'This is a promise, not a schema; await it first';
  if (kind !== 'object' && kind !== 'Module')
    return `A schema must be a plain object or a boolean, not ${withArticle(kind)}`;
  const isInherited = (name: string) => !Object.hasOwn(value, name) && isValidatorMethod(name, value[name]);
  return VALIDATOR_METHODS.some(isInherited) ? IS_A_VALIDATOR : undefined;
}
