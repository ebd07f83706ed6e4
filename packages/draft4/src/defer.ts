import { type Dialect, type DialectDefinition, defineDialect } from '@polyschema/core';

/** What an engine reads of all its dialects, used or not. */
export type DialectHead = Pick<DialectDefinition, 'uri' | 'name' | 'aliases'>;

/** `defineDialect`, for a dialect that most programs import and never use: its tables are made when one is first read. */
export function deferDialect(head: DialectHead, body: () => Omit<DialectDefinition, keyof DialectHead>): Dialect {
  let whole: Dialect | undefined;
  function read(field: keyof Dialect) {
    whole ??= defineDialect({ ...head, ...body() });
    return whole[field];
  }
  const dialect = {};
  const blank = defineDialect(head);
  for (const field of Object.keys(blank) as (keyof Dialect)[]) {
    const isKnown = field in head || field === 'aliases';
    Object.defineProperty(dialect, field, {
      enumerable: true,
      ...(isKnown ? { value: blank[field] } : { get: () => read(field) }),
    });
  }
  return dialect as Dialect;
}
