import type { Keyword, Step } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';
import { draft2019Vocabularies } from '@polyschema/draft2019/lean';

const counting = draft2019Vocabularies.applicator.keywords.get('contains') as Keyword;

/** As in 2019-09, but the items that match count as evaluated. */
export const contains = defineKeyword({
  ...counting,
  plan: (value, context) =>
    ((counting.plan?.(value, context) ?? []) as Step[]).map((step) => ({ ...step, evaluates: true })),
});
