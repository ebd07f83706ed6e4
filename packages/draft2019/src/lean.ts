import type { EngineOptions, Schema } from '@polyschema/core';
import { dynamicReferences, unevaluated } from '@polyschema/core/features';
import { type CreateLeanEngine, compileLean, createLeanEngine } from '@polyschema/core/lean';
import { defineLeanDraft } from '@polyschema/draft4/common';
import type { LeanCompile } from '@polyschema/types';
import { draft2019Vocabularies, uri } from './vocabulary';

export { draft2019Vocabularies } from './vocabulary';

export const draft2019 = /* @__PURE__ */ defineLeanDraft({
  uri,
  name: 'draft2019',
  vocabularies: /* @__PURE__ */ Object.values(draft2019Vocabularies),
  use: [dynamicReferences, unevaluated],
});

/** An engine for 2019-09 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([draft2019], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([draft2019], schemaOrUri, options)) as LeanCompile<'draft2019'>;
