import { type Dialect, type DialectDefinition, defineDialect } from '@polyschema/core';
import { translatePattern } from '@polyschema/formats';
import { linter } from '@polyschema/lint';
import { standardAnnotations } from './annotations';

/** What every draft has beside its keywords and formats. */
export const commonToDrafts = {
  annotations: standardAnnotations,
  translatePattern,
  linter,
} satisfies Partial<DialectDefinition>;

const HEAD = ['uri', 'name', 'aliases', 'recognize'] as const;

/** What an engine reads of all its dialects, used or not. None of it is inherited. */
export type DialectHead = Pick<DialectDefinition, (typeof HEAD)[number]>;

/** `defineDialect`, for a dialect that most programs import and never use: its tables are made when one is first read. */
export function deferDialect(head: DialectHead, body: () => Omit<DialectDefinition, keyof DialectHead>): Dialect {
  let whole: Dialect | undefined;
  function read(field: keyof Dialect) {
    whole ??= defineDialect({ ...head, ...body() });
    return whole[field];
  }
  const dialect = defineDialect(head);
  for (const field of Object.keys(dialect) as (keyof Dialect)[]) {
    if (!HEAD.includes(field as never)) Object.defineProperty(dialect, field, { get: () => read(field) });
  }
  return dialect;
}

export { contentPlans } from './content-steps';
