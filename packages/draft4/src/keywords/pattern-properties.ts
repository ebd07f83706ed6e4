import { defineKeyword } from '@polyschema/core/lean';

export const patternProperties = defineKeyword({
  name: 'patternProperties',
  subschemas: { layout: 'map', target: 'matchingMembers' },
  patterns: (schemas: object) => Object.keys(schemas),
  plan: (_, context) =>
    [...context.namedSubschemas()].map(([source, schema]) => ({
      kind: 'matchingMembers',
      pattern: context.pattern(source),
      schema,
    })),
});
