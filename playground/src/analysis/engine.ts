import { createEngine, type Engine } from 'polyschema';
import { keywords } from '../keywords';
import type { Options } from '../state';

export function engineFor({ draft, assertFormats, customKeywords }: Options): Engine {
  return createEngine({
    defaultDialect: draft,
    // Without the option each draft does as it says.
    assertFormats: assertFormats || undefined,
    keywords: customKeywords ? keywords : undefined,
    // The page's policy forbids generated code.
    codegen: 'never',
  });
}
