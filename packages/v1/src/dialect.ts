import { deferDialect } from '@polyschema/draft4/defer';
import { draft2020, draft2020Vocabularies } from '@polyschema/draft2020';
import { differencesFrom, head } from './vocabulary';

export const v1 = /* @__PURE__ */ deferDialect(head, () =>
  differencesFrom(draft2020, draft2020Vocabularies.formatAssertion),
);
