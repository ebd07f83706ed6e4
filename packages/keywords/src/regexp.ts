import { defineKeyword, type JsonObject, type Vocabulary } from '@polyschema/core';
import { isObject, preview } from '@polyschema/core/toolkit';
import { vocabularyOf } from './vocabulary';

type Build = (source: string, flags: string) => { test(text: string): boolean; lastIndex?: number };

/** The source and flags of `"/a/i"` or `{ pattern: "a", flags: "i" }`; undefined for anything else. */
function partsOf(value: unknown): [source: string, flags: string] | undefined {
  if (typeof value === 'string') return /^\/(.*)\/([a-z]*)$/s.exec(value)?.slice(1) as [string, string] | undefined;
  if (!isObject(value)) return undefined;
  const { pattern, flags, ...others } = value;
  const isWellFormed = typeof pattern === 'string' && typeof (flags ?? '') === 'string';
  return isWellFormed && Object.keys(others).length === 0 ? [pattern, (flags ?? '') as string] : undefined;
}

/** `regexpKeyword` with another engine than the platform's `RegExp`. */
export function createRegexpKeyword(engine?: Build): Vocabulary {
  const build: Build = engine ?? ((source, flags) => new RegExp(source, flags));
  const built = new WeakMap<JsonObject, { value: unknown; matcher: ReturnType<Build>; text: string }>();

  function expressionOf(schema: JsonObject, value: unknown) {
    let expression = built.get(schema);
    if (!expression || expression.value !== value) {
      const [source, flags] = partsOf(value) as [string, string];
      expression = { value, matcher: build(source, flags), text: `/${source}/${flags}` };
      built.set(schema, expression);
    }
    return expression;
  }

  const keyword = defineKeyword({
    name: 'regexp',
    appliesTo: 'string',
    checkValue(value, { options }) {
      const parts = partsOf(value);
      if (!parts) return `must be like "/^a/i" or { "pattern": "^a", "flags": "i" }, not ${preview(value)}`;
      // Whoever has replaced `RegExp` must not get it back unawares, and that option has no place for flags.
      if (options.regex && !engine) return 'cannot use the option "regex"; give your engine to createRegexpKeyword';
      try {
        build(...parts);
        return undefined;
      } catch (error) {
        return `must be a regular expression: ${(error as Error).message}`;
      }
    },
    validate(value, data, { schema }) {
      const { matcher, text } = expressionOf(schema, value);
      // The flags g and y would carry a position from one call to the next.
      if (matcher.lastIndex) matcher.lastIndex = 0;
      return matcher.test(data) || { code: 'pattern-mismatch', expected: text };
    },
  });
  return vocabularyOf('regexp', [keyword]);
}

/** The keyword `regexp`: a pattern with flags. */
export const regexpKeyword = /* @__PURE__ */ createRegexpKeyword();
