import type { EngineOptions, Schema } from '@polyschema/core';
import { type CreateLeanEngine, compileLean, createLeanEngine } from '@polyschema/core/lean';
import { defineLeanDraft } from '@polyschema/draft4/common';
import type { LeanCompile } from '@polyschema/types';
import { draft6Vocabulary, uri } from './vocabulary';

export { draft6Vocabulary } from './vocabulary';

export const draft6 = /* @__PURE__ */ defineLeanDraft({ uri, name: 'draft6', vocabularies: [draft6Vocabulary] });

/** An engine for draft 6 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([draft6], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([draft6], schemaOrUri, options)) as LeanCompile<'draft6'>;
