// JavaScript values as Ajv reads them.
import { isObject, jsonEqual } from '@polyschema/core/toolkit';
import type { InstanceOptions, JSONType, Loose } from '../types';

export type Test = (value: unknown) => boolean;

const TESTS: Record<JSONType, Test> = {
  null: (value) => value === null,
  boolean: (value) => typeof value === 'boolean',
  string: (value) => typeof value === 'string',
  number: Number.isFinite,
  integer: Number.isInteger,
  array: Array.isArray,
  object: isObject,
};

const WITHOUT_STRICT_NUMBERS: Record<JSONType, Test> = {
  ...TESTS,
  number: (value) => typeof value === 'number',
  integer: (value) => Number.isInteger(value) || value === Infinity || value === -Infinity,
};

/** The value of `type`, or of a keyword definition's field of that kind, as a list. */
export function typesIn(value: unknown): JSONType[] {
  const types = Array.isArray(value) ? [...value] : value ? [value] : [];
  if (types.every((type) => typeof type === 'string' && Object.hasOwn(TESTS, type))) return types;
  throw new Error(`type must be JSONType or JSONType[]: ${types.join(',')}`);
}

export function typeTest(types: readonly JSONType[], strictNumbers: unknown): Test {
  const tests = types.map((type) => (strictNumbers ? TESTS : WITHOUT_STRICT_NUMBERS)[type]);
  return tests.length === 1 ? (tests[0] as Test) : (value) => tests.some((test) => test(value));
}

/** Inherited members count, but not those that every object has. */
export function hasMember(object: Loose, name: string, { ownProperties }: InstanceOptions): boolean {
  if (object[name] === undefined) return false;
  if (Object.hasOwn(object, name)) return true;
  if (ownProperties || name === 'constructor' || name === '__proto__') return false;
  return object[name] !== (Object.prototype as Loose)[name];
}

export function memberNames(object: object, { ownProperties }: InstanceOptions): string[] {
  if (ownProperties) return Object.keys(object);
  const names: string[] = [];
  for (const name in object) names.push(name);
  return names;
}

export function areEqual(a: unknown, b: unknown): boolean {
  return a === b || (typeof a === 'object' && typeof b === 'object' && jsonEqual(a, b));
}

/** The length in code points. */
export function ucs2length(text: string): number {
  let { length } = text;
  for (let index = 0; index < text.length; index++) {
    if ((text.codePointAt(index) as number) > 0xffff) length--;
  }
  return length;
}
