import type { EngineOptions, Schema } from '@polyschema/core';
import { type CreateLeanEngine, compileLean, createLeanEngine } from '@polyschema/core/lean';
import type { LeanCompile } from '@polyschema/types';
import { defineLeanDraft } from './common';
import { draft4Vocabulary, uri } from './vocabulary';

export { draft4Vocabulary } from './vocabulary';

export const draft4 = /* @__PURE__ */ defineLeanDraft({ uri, name: 'draft4', vocabularies: [draft4Vocabulary] });

/** An engine for draft 4 with just the features in `use`. Any `dialects` in the options are known as well. */
export const createEngine: CreateLeanEngine = (options) => createLeanEngine([draft4], options);

/** Compiles a schema in such an engine of its own. */
export const compile = ((schemaOrUri: Schema | string, options?: EngineOptions) =>
  compileLean([draft4], schemaOrUri, options)) as LeanCompile<'draft4'>;
