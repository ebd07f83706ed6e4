import { defineKeyword, type JsonObject, type Vocabulary } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { vocabularyOf } from './vocabulary';

type Transform = (text: string, schema: JsonObject) => string;

function listedStrings(schema: JsonObject): string[] {
  return Array.isArray(schema.enum) ? schema.enum.filter((value) => typeof value === 'string') : [];
}

const STANDARD: Record<string, Transform> = {
  trim: (text) => text.trim(),
  trimStart: (text) => text.trimStart(),
  trimEnd: (text) => text.trimEnd(),
  trimLeft: (text) => text.trimStart(),
  trimRight: (text) => text.trimEnd(),
  toLowerCase: (text) => text.toLowerCase(),
  toUpperCase: (text) => text.toUpperCase(),
  toEnumCase(text, schema) {
    const lowerCase = text.toLowerCase();
    return listedStrings(schema).find((value) => value.toLowerCase() === lowerCase) ?? text;
  },
};

/** `transforms` with further functions, by the names that schemas use for them. */
export function createTransforms(more: Readonly<Record<string, Transform>> = {}): Vocabulary {
  const known = new Map(Object.entries({ ...STANDARD, ...more }));
  const keyword = defineKeyword({
    name: 'transform',
    appliesTo: 'string',
    valueType: 'strings',
    checkValue(value) {
      const unknown = (value as string[]).find((name) => !known.has(name));
      return unknown === undefined
        ? undefined
        : `must list only ${[...known.keys()].join(', ')}, not ${preview(unknown)}`;
    },
    transform: (names, data, { schema }) =>
      names.reduce((text, name) => (known.get(name) as Transform)(text, schema), data),
  });
  return vocabularyOf('transforms', [keyword]);
}

/** The keyword `transform`, which trims strings and changes their case during `normalize`. */
export const transforms = /* @__PURE__ */ createTransforms();
