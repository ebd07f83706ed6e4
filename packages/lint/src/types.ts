import { ExactNumber, type TypeName } from '@polyschema/core';

/** Whether every value of a type has one of these. */
export function covers(types: readonly TypeName[], type: TypeName): boolean {
  return types.includes(type) || (type === 'integer' && types.includes('number'));
}

/** Whether some value of a type has one of these. */
export function overlaps(types: readonly TypeName[], type: TypeName): boolean {
  return covers(types, type) || (type === 'number' && types.includes('integer'));
}

export function hasType(value: unknown, types: readonly TypeName[]): boolean {
  if (value instanceof ExactNumber) return overlaps(types, 'number');
  if (Number.isInteger(value) || typeof value === 'bigint') return covers(types, 'integer');
  return types.includes(value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as TypeName));
}

/** The keyword that bounds a value of the first of these types. */
export function boundFor(side: string, types: readonly unknown[]): string {
  const type = types.find((each) => each !== 'null');
  return side + (type === 'string' ? 'Length' : type === 'array' ? 'Items' : type === 'object' ? 'Properties' : 'imum');
}
