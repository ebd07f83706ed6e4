import { dynamicReferences, unevaluated } from '@polyschema/core/features';
import { commonToDrafts, contentPlans, deferDialect } from '@polyschema/draft4/defer';
import { draft7Vocabulary } from '@polyschema/draft7';
import { draft2019Formats } from '@polyschema/formats';
import { metaSchemas } from './meta-schemas.generated';
import { formatAndContent, draft2019Vocabularies as lean, uri } from './vocabulary';

export const draft2019Vocabularies = { ...lean, ...formatAndContent(draft7Vocabulary, contentPlans.contentSchema) };

export const draft2019 = /* @__PURE__ */ deferDialect({ uri, name: 'draft2019' }, () => ({
  vocabularies: Object.values(draft2019Vocabularies),
  formats: draft2019Formats,
  metaSchemas: metaSchemas(),
  use: [dynamicReferences, unevaluated],
  ...commonToDrafts,
}));
