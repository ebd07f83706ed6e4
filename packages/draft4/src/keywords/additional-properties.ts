import { defineKeyword, type JsonObject } from '@polyschema/core';

function keysOf(schemas: unknown): string[] {
  return Object.keys(schemas ?? {}).filter((key) => (schemas as JsonObject)[key] !== undefined);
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
