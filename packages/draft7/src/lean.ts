import type { EngineOptions, Schema } from '@polyschema/core';
import { type CreateLeanEngine, compileLean, createLeanEngine } from '@polyschema/core/lean';
import { defineLeanDraft } from '@polyschema/draft4/common';
import type { LeanCompile } from '@polyschema/types';
import { draft7Vocabulary, uri } from './vocabulary';

export { draft7Vocabulary } from './vocabulary';

export const draft7 = /* @__PURE__ */ defineLeanDraft({ uri, name: 'draft7', vocabularies: [draft7Vocabulary] });

/** An engine for draft 7 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([draft7], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([draft7], schemaOrUri, options)) as LeanCompile<'draft7'>;
