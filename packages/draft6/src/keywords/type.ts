import type { Keyword, TypeName } from '@polyschema/core';
import { defineKeyword } from '@polyschema/core/lean';
import { draft4Vocabulary } from '@polyschema/draft4/lean';

/** From here on, `1.0` is an integer. */
export const type = defineKeyword({
  ...(draft4Vocabulary.keywords.get('type') as Keyword),
  plan: (types: TypeName | TypeName[]) => ({ kind: 'type', types: typeof types === 'string' ? [types] : types }),
});
