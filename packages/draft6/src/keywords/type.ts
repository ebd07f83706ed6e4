import { defineKeyword, type Keyword, type TypeName } from '@polyschema/core';
import { draft4Vocabulary } from '@polyschema/draft4';

/** From here on, `1.0` is an integer. */
export const type = defineKeyword({
  ...(draft4Vocabulary.keywords.get('type') as Keyword),
  plan: (types: TypeName | TypeName[]) => ({ kind: 'type', types: typeof types === 'string' ? [types] : types }),
});
