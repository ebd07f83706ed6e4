import type { Keyword } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';

/** The `format` of earlier drafts, as it asserts only if the engine is told to. */
export const formatAnnotation = (asserting: Keyword) =>
  defineKeyword({
    ...asserting,
    checkValue: (name, context) => (context.options.assertFormats ? asserting.checkValue?.(name, context) : undefined),
    plan: (name, context) => (context.options.assertFormats ? asserting.plan?.(name, context) : undefined),
  });

/** The same as it asserts unless the engine is told not to. A format that cannot be checked is then an error. */
export const formatAssertion = (asserting: Keyword) =>
  defineKeyword({
    ...asserting,
    checkValue: (name, context) =>
      context.options.assertFormats === false || context.format(name as string)
        ? undefined
        : `must be a known format where the meta-schema demands that formats are checked; add ${JSON.stringify(name)} to "formats"`,
  });
