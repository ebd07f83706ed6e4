import { defineKeyword } from '@polyschema/core/lean';

function combination(name: string, kind: 'all' | 'any' | 'one') {
  return defineKeyword({
    name,
    subschemas: { layout: 'list', target: 'self' },
    // An empty choice would reject everything, which nobody means.
    checkValue: (value) =>
      kind !== 'all' && (value as unknown[]).length === 0 ? 'must list at least one schema' : undefined,
    plan: (_, context) => ({ kind, schemas: context.subschemas() }),
  });
}

export const combinations = [combination('allOf', 'all'), combination('anyOf', 'any'), combination('oneOf', 'one')];
