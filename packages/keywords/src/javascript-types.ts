// Keywords for the types that JavaScript has and JSON has not.
import { defineKeyword, ExactNumber, type Vocabulary, valueAt } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { vocabularyOf } from './vocabulary';

type Constructor = abstract new (...args: never[]) => unknown;

/** An `ExactNumber` is a function only by the way that it is made. */
function typeOf(data: unknown): string {
  return data instanceof ExactNumber ? 'number' : typeof data;
}

/** A keyword whose value names one of `types`, or lists several. */
function typeVocabulary(name: string, types: readonly string[], isOfType: (data: unknown, type: string) => boolean) {
  const keyword = defineKeyword({
    name,
    exactNumbers: true,
    checkValue(value) {
      const unknown = [value].flat().filter((type) => !types.includes(type as string));
      if (unknown.length === 0) return undefined;
      return `must be one of ${types.join(', ')}, or an array of these, not ${preview(unknown[0])}`;
    },
    validate(expected: string | string[], data) {
      if (typeof expected === 'string' ? isOfType(data, expected) : expected.some((type) => isOfType(data, type)))
        return true;
      const actual = data === null ? 'null' : Array.isArray(data) ? 'array' : typeOf(data);
      return { code: 'wrong-type', expected, actual };
    },
  });
  return vocabularyOf(name, [keyword]);
}

/** The keyword `typeof`, which asks JavaScript's operator of that name. */
export const typeofKeyword = /* @__PURE__ */ typeVocabulary(
  'typeof',
  ['undefined', 'string', 'number', 'object', 'function', 'boolean', 'symbol', 'bigint'],
  (data, type) => typeOf(data) === type,
);

/** `instanceofKeyword` with further classes, by the names that schemas use for them. */
export function createInstanceofKeyword(more: Readonly<Record<string, Constructor>> = {}): Vocabulary {
  const { Buffer } = globalThis as { Buffer?: unknown };
  const standard = { Object, Array, Function, Number, String, Date, RegExp, Promise, ...(Buffer ? { Buffer } : {}) };
  const classes = { ...standard, ...more };
  return typeVocabulary(
    'instanceof',
    Object.keys(classes),
    (data, name) => data instanceof (valueAt(classes, [name]) as Constructor),
  );
}

/** The keyword `instanceof`, for the classes of the platform. */
export const instanceofKeyword = /* @__PURE__ */ createInstanceofKeyword();
