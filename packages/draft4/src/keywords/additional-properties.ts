import { defineKeyword } from '@polyschema/core/lean';

function keysOf(schemas: unknown): string[] {
  const values = Object.values(schemas ?? {});
  return Object.keys(schemas ?? {}).filter((_, index) => values[index] !== undefined);
}

export const additionalProperties = defineKeyword({
  name: 'additionalProperties',
  subschemas: { layout: 'one', target: 'otherMembers' },
  plan: (_, context) => ({
    kind: 'otherMembers',
    names: new Set(keysOf(context.sibling('properties'))),
    patterns: keysOf(context.sibling('patternProperties')).map((source) => context.pattern(source)),
    schema: context.subschema(),
  }),
});
