import type { Step } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';
import { keywordOfDraft7 } from '../inherited';

export const contains = defineKeyword({
  ...keywordOfDraft7('contains'),
  plan(_, context) {
    const [min, max] = [context.sibling('minContains'), context.sibling('maxContains')] as (number | undefined)[];
    const step = { kind: 'contains', schema: context.subschema(), min: 0, max: Infinity, evaluates: false } as const;
    const steps: Step[] = [min === undefined ? { ...step, min: 1 } : { ...step, min, keyword: 'minContains' }];
    return max === undefined ? steps : [...steps, { ...step, max, keyword: 'maxContains' }];
  },
});

export const minContains = defineKeyword({ name: 'minContains', valueType: 'count' });
export const maxContains = defineKeyword({ name: 'maxContains', valueType: 'count' });
