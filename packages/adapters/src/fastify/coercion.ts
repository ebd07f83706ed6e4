// Ajv's coercion, type by type in the schema's order, without the conversions that make up a value or lose digits.
import { createEngine, type TypeName, type Validator } from '@polyschema/core';
import { draft7 } from '@polyschema/draft7';

const COERCE = { coerce: true };
let numbers: Validator | undefined;

function numberIn(value: unknown): number | undefined {
  if (typeof value !== 'string') return undefined;
  const number = Number(value);
  if (`${number}` === value) return Number.isFinite(number) ? number : undefined;
  // The engine knows which other spellings are exact.
  numbers ??= createEngine({ dialects: [draft7] }).compile({ type: 'number' });
  const result = Number.isNaN(number) ? undefined : numbers.normalize(value, COERCE);
  return result?.valid ? number : undefined;
}

function converted(value: unknown, type: TypeName): unknown {
  switch (type) {
    case 'string':
      return typeof value === 'number' || typeof value === 'boolean' ? `${value}` : undefined;
    case 'number':
      return numberIn(value);
    case 'integer': {
      const number = numberIn(value);
      return Number.isInteger(number) ? number : undefined;
    }
    case 'boolean':
      return value === 'true' || value === 1 ? true : value === 'false' || value === 0 ? false : undefined;
    case 'null':
      return value === '' || value === 0 || value === false ? null : undefined;
    default:
      return undefined;
  }
}

function hasType(value: unknown, type: TypeName): boolean {
  if (value === null || Array.isArray(value)) return type === (value === null ? 'null' : 'array');
  return type === 'integer' ? Number.isInteger(value) : typeof value === type;
}

function coerce(value: unknown, types: readonly TypeName[], wraps: boolean): unknown {
  if (typeof value === 'object' && value !== null) return undefined;
  for (const type of types) {
    const result = wraps && type === 'array' ? [value] : converted(value, type);
    if (result !== undefined) return result;
  }
  return (value === '1' || value === '0') && types.includes('boolean') ? value === '1' : undefined;
}

export function coerceScalars(value: unknown, types: readonly TypeName[]): unknown {
  return coerce(value, types, false);
}

/** It also puts a scalar into an array, and takes a single item out of one. */
export function coerceWithArrays(value: unknown, types: readonly TypeName[]): unknown {
  if (!Array.isArray(value)) return coerce(value, types, true);
  if (value.length !== 1 || types.every((type) => type === 'object')) return undefined;
  const [item] = value;
  // Among several types, Ajv takes only an item that it also converts.
  return types.every((type) => hasType(item, type)) ? item : coerce(item, types, true);
}
