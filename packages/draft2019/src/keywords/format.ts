import { defineKeyword } from '@polyschema/core';
import { keywordOfDraft7 } from '../inherited';

const asserting = keywordOfDraft7('format');

/** It asserts only if the engine is told to. */
export const formatAnnotation = defineKeyword({
  ...asserting,
  plan: (name, context) => (context.options.assertFormats ? asserting.plan?.(name, context) : undefined),
});

/** It asserts unless the engine is told not to, and then a format that cannot be checked is an error. */
export const formatAssertion = defineKeyword({
  ...asserting,
  checkValue: (name, context) =>
    context.options.assertFormats === false || context.format(name as string)
      ? undefined
      : `must be a known format where the meta-schema demands that formats are checked; add ${JSON.stringify(name)} to "formats"`,
});
