import { defineKeyword } from '@polyschema/core/lean';

/** It is no longer a URI, but the name of a dynamic anchor, which its own resource need not have. */
export const dynamicRef = defineKeyword({
  name: '$dynamicRef',
  valueType: 'string',
  checkValue: (value) =>
    /^#?[^#/]+$/.test(value as string) ? undefined : 'must be the name of a "$dynamicAnchor"; a URI goes under "$ref"',
  refers: 'dynamicName',
  plan: (_, context) => ({ kind: 'reference', schema: context.referenced() }),
});
