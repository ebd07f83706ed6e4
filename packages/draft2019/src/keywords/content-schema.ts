import { defineKeyword, type JsonObject, type Step, valueAt } from '@polyschema/core';
import { keywordOfDraft7 } from '../inherited';

const hasMediaType = (schema: JsonObject) => valueAt(schema, ['contentMediaType']) !== undefined;

export const contentSchema = defineKeyword({
  name: 'contentSchema',
  appliesTo: 'string',
  annotation: { when: hasMediaType },
  subschemas: { layout: 'one', target: 'part', when: hasMediaType },
  plan(_, context) {
    const step = keywordOfDraft7('contentMediaType').plan?.(context.sibling('contentMediaType'), context) as
      | Step
      | undefined;
    if (step?.kind !== 'decode') return undefined;
    return { ...step, schema: context.subschema() };
  },
});
