import { dynamicReferences, unevaluated } from '@polyschema/core/features';
import { commonToDrafts, deferDialect } from '@polyschema/draft4/defer';
import { draft2019Vocabularies } from '@polyschema/draft2019';
import { draft2020Formats } from '@polyschema/formats';
import { metaSchemas } from './meta-schemas.generated';
import { formatAndContent, inForceAndOptional, draft2020Vocabularies as lean, uri } from './vocabulary';

export const draft2020Vocabularies = { ...lean, ...formatAndContent(draft2019Vocabularies) };

export const draft2020 = /* @__PURE__ */ deferDialect({ uri, name: 'draft2020' }, () => ({
  ...inForceAndOptional(draft2020Vocabularies),
  formats: draft2020Formats,
  metaSchemas: metaSchemas(),
  use: [dynamicReferences, unevaluated],
  ...commonToDrafts,
}));
