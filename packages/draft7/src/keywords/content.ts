import { defineKeyword } from '@polyschema/core/lean';

/** What it checks under `assertContent` is added by the full draft, or by a feature. */
function content(name: string) {
  return defineKeyword({
    name,
    appliesTo: 'string',
    annotation: true,
    checkValue: (value, { options }) =>
      options.assertContent && typeof value !== 'string' ? 'must be a string' : undefined,
  });
}

export const contentEncoding = content('contentEncoding');
export const contentMediaType = content('contentMediaType');
