import { defineKeyword, type JsonObject, type Vocabulary } from '@polyschema/core';
import { preview } from '@polyschema/core/toolkit';
import { vocabularyOf } from './vocabulary';

type Transform = (text: string, schema: JsonObject) => string;

function listedStrings(schema: JsonObject): string[] {
  return Array.isArray(schema.enum) ? schema.enum.filter((value) => typeof value === 'string') : [];
}

function faultOfEnum(schema: JsonObject): string | undefined {
  if (!Array.isArray(schema.enum)) return 'needs an "enum" beside it for toEnumCase';
  const listed = listedStrings(schema);
  const areDistinct = new Set(listed.map((value) => value.toLowerCase())).size === new Set(listed).size;
  return areDistinct ? undefined : 'needs an "enum" whose values differ in more than case, for toEnumCase';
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
    checkValue(value, _, schema = {}) {
      const names = value as string[];
      const unknown = names.find((name) => !known.has(name));
      if (unknown !== undefined) return `must list only ${[...known.keys()].join(', ')}, not ${preview(unknown)}`;
      return names.includes('toEnumCase') ? faultOfEnum(schema) : undefined;
    },
    transform: (names, data, { schema }) =>
      names.reduce((text, name) => (known.get(name) as Transform)(text, schema), data),
  });
  return vocabularyOf('transforms', [keyword]);
}

/** The keyword `transform`, which trims strings and changes their case during `normalize`. */
export const transforms = /* @__PURE__ */ createTransforms();
