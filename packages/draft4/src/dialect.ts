import { defineKeyword, defineVocabulary, type Step } from '@polyschema/core';
import { adviseOnFormat, draft4Formats, isBuiltInFormat } from '@polyschema/formats';
import { commonToDrafts, deferDialect } from './defer';
import { format } from './keywords/format';
import { metaSchemas } from './meta-schemas.generated';
import { draft4Vocabulary as lean, uri } from './vocabulary';

/** It gives advice on the built-in formats, in whichever dialect it is used. */
const advisingFormat = defineKeyword({
  ...format,
  plan(name: string, context) {
    const step = format.plan?.(name, context) as (Step & { kind: 'format' }) | undefined;
    const known = step?.format;
    const check = typeof known === 'object' && 'validate' in known ? known.validate : known;
    return step && isBuiltInFormat(name, check) ? { ...step, advise: adviseOnFormat } : step;
  },
});

export const draft4Vocabulary = defineVocabulary({ uri, extends: lean, keywords: [advisingFormat] });

export const draft4 = /* @__PURE__ */ deferDialect({ uri, name: 'draft4' }, () => ({
  vocabularies: [draft4Vocabulary],
  formats: draft4Formats,
  metaSchemas: metaSchemas(),
  ...commonToDrafts,
}));
